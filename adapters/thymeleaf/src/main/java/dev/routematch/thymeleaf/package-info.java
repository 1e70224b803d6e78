/**
 * Adds the links in Thymeleaf's templates to those that {@code routematch-check} judges. It knows markup and
 * expressions, and nothing of mappings. It has no API.
 *
 * <p>{@code TemplateScan} runs the steps. {@code TemplateFiles} and {@code Markup} read the templates, and {@code
 * LinkFinder} finds their links.
 */
@NullMarked
package dev.routematch.thymeleaf;

import org.jspecify.annotations.NullMarked;
