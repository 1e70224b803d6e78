package dev.routematch.thymeleaf;

import dev.routematch.check.link.Findings;
import dev.routematch.check.link.Place;
import dev.routematch.check.link.Words;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.springframework.context.ApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.thymeleaf.exceptions.TemplateProcessingException;

/** Reads all templates, and hands over their links. */
final class TemplateScan {
    private TemplateScan() {}

    static String read(ApplicationContext context, Findings into) throws IOException {
        TemplateFiles files = new TemplateFiles(context);
        if (files.all().isEmpty()) {
            into.fault("routematch-thymeleaf found no template. It looked "
                    + (files.locations().isEmpty()
                            ? "for a template resolver with a folder of its own, and there is none."
                            : "for " + String.join(" and ", files.locations()) + "."));
        }
        ExpressionReader expressions = new ExpressionReader();
        LinksObjects linksObjects = new LinksObjects(context);
        Markup markup = new Markup(expressions, linksObjects);
        Map<TemplateFile, Element> templates = new LinkedHashMap<>();
        for (TemplateFile file : files.all()) {
            try {
                templates.put(file, markup.parse(file));
            } catch (TemplateProcessingException e) {
                reportUnreadable(file, e, into);
            }
        }
        new LinkFinder(expressions, new Fragments(templates, expressions), linksObjects, into).read(templates);
        return Words.count(files.all().size(), "template");
    }

    private static void reportUnreadable(TemplateFile file, TemplateProcessingException failure, Findings into) {
        Throwable cause = NestedExceptionUtils.getMostSpecificCause(failure);
        Integer line = cause instanceof org.attoparser.ParseException markup ? markup.getLine() : failure.getLine();
        Place place = new Place(file.path(), Objects.requireNonNullElse(line, 1), "");
        if (file.declared()) {
            into.fault(place, "The template does not parse: " + cause.getMessage());
        } else {
            into.unjudged(place, "It does not parse as a template, and may be none.");
        }
    }
}
