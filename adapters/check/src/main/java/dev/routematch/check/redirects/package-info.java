/**
 * A source of links: the redirects and forwards in the class files of controllers and advice. {@code MethodCode} reads
 * a method's instructions, and {@code StringCalls} knows which of them build a URL or use one. It is no API.
 */
@NullMarked
package dev.routematch.check.redirects;

import org.jspecify.annotations.NullMarked;
