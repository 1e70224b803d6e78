/**
 * Checks the links in a Spring Boot application's Thymeleaf templates as it starts. It has no API: the dependency is
 * the whole set-up, and the properties under {@code routematch.templates} adjust it.
 *
 * <p>{@code TemplateCheck} runs the steps. {@code TemplateFiles} and {@code Markup} read the templates, {@code
 * LinkFinder} finds their links, {@code Judge} asks the {@code Site} who takes each, and {@code Report} prints the
 * result.
 */
@NullMarked
package dev.routematch.thymeleaf;

import org.jspecify.annotations.NullMarked;
