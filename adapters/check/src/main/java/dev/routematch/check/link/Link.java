package dev.routematch.check.link;

/**
 * One URL that the application can write.
 *
 * @param text the URL, with {@link Marks} for its dynamic parts
 * @param partial whether it stands where nothing follows it yet, as in a script, and so may be only the start of a URL
 */
public record Link(Place place, String text, Submission submission, boolean partial) {}
