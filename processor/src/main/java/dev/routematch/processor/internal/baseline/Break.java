package dev.routematch.processor.internal.baseline;

import dev.routematch.processor.internal.manifest.Manifest;

/**
 * A request that an old route took, and that is refused now.
 *
 * @param request the method and the URL
 * @param answer the status, with the reason for a 400
 * @param proviso a sentence on the values that stand for a user's own type, on a line of its own, or ""
 */
public record Break(Manifest.Route route, String request, String answer, String proviso) {}
