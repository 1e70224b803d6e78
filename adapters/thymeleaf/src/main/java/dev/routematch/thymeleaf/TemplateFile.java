package dev.routematch.thymeleaf;

import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.templateresource.ITemplateResource;

/**
 * One template of the application.
 *
 * @param name what a controller or a fragment expression calls it: {@code owners/list}
 * @param path what a report calls it: {@code templates/owners/list.html}
 * @param mode HTML or text
 * @param declared false for a text file among templates of another suffix, which Thymeleaf can render but may never
 * @param prefix the standard dialect's, which is nearly always {@code th}
 * @param decoupled whether a {@code .th.xml} file beside it may add attributes
 * @param standardLinks whether {@code @{...}} means what it usually does, and is not left to a link builder of the
 *     application's own
 */
record TemplateFile(
        String name,
        String path,
        ITemplateResource resource,
        TemplateMode mode,
        boolean declared,
        String prefix,
        boolean decoupled,
        boolean standardLinks) {}
