package dev.routematch.processor;

import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Prints findings, each on the line of its record or component. */
final class Reporter {
    private final ProcessingEnvironment environment;
    private final Sources sources;

    Reporter(ProcessingEnvironment environment) {
        this.environment = environment;
        this.sources = new Sources(environment);
    }

    void report(Finding finding) {
        List<Object> arguments = new ArrayList<>(List.of(finding.origin()));
        for (Object argument : finding.arguments()) {
            arguments.add(argument instanceof Finding.Place place ? place.origin() + line(place.origin()) : argument);
        }
        print(finding.message(), arguments, finding.origin());
    }

    /** Prints a message at a place, unless it is no error and is suppressed there. */
    void print(Message message, List<Object> arguments, @Nullable Origin origin) {
        Element element = origin == null ? null : element(origin);
        if (message.kind() == Diagnostic.Kind.ERROR || !isSuppressed(element, message.tag())) {
            environment.getMessager().printMessage(message.kind(), message.text(arguments), element);
        }
    }

    private static boolean isSuppressed(@Nullable Element element, String tag) {
        if (element == null) {
            return false;
        }
        SuppressWarnings suppressed = element.getAnnotation(SuppressWarnings.class);
        return (suppressed != null && List.of(suppressed.value()).contains(tag))
                || isSuppressed(element.getEnclosingElement(), tag);
    }

    /** A mistake in an option or a file has no origin. */
    void error(String text, @Nullable Origin origin) {
        environment.getMessager().printMessage(Diagnostic.Kind.ERROR, text, origin == null ? null : element(origin));
    }

    static String trace(RuntimeException bug) {
        StringWriter trace = new StringWriter();
        bug.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }

    void note(String text) {
        environment.getMessager().printMessage(Diagnostic.Kind.NOTE, text);
    }

    /** A component is reported at its field, since javac 17 gives the component itself no line. */
    private @Nullable Element element(Origin origin) {
        TypeElement type =
                environment.getElementUtils().getTypeElement(origin.type().canonicalName());
        if (type != null && origin.member() != null) {
            for (Element field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
                if (field.getSimpleName().contentEquals(origin.member())) {
                    return field;
                }
            }
        }
        return type;
    }

    /** False where the compiler gives no way to tell. */
    boolean isFromClassFile(Origin origin) {
        Element element = element(Origin.of(origin.type()));
        return element != null && sources.isFromClassFile(element);
    }

    private String line(Origin origin) {
        Element element = element(origin);
        return element == null ? "" : sources.placeOf(element);
    }
}
