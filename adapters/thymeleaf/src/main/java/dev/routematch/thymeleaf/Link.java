package dev.routematch.thymeleaf;

/**
 * One URL that a template can write.
 *
 * @param text the URL, with {@link Marks} for its dynamic parts
 * @param mentioned whether it stands where no browser follows it, as in a script or a variable. It may then be only the
 *     start of a URL
 */
record Link(Place place, String text, Submission submission, boolean mentioned) {}
