package dev.routematch.processor.internal.baseline;

import dev.routematch.processor.internal.model.RouteModel;

/**
 * A request that an old route took, and that is refused now or means something else.
 *
 * @param request the method and the URL
 * @param answer what it gets now, such as "gets a 404", or else a clause on what has changed
 * @param proviso a sentence on the values that stand for a user's own type, on a line of its own, or ""
 */
public record Break(RouteModel route, String request, String answer, String proviso) {}
