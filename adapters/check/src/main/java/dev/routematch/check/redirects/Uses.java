package dev.routematch.check.redirects;

import dev.routematch.check.link.Captures;
import dev.routematch.check.link.Findings;
import dev.routematch.check.link.Link;
import dev.routematch.check.link.Marks;
import dev.routematch.check.link.Place;
import dev.routematch.check.link.Submission;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.Type;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Collects the strings that one method uses as URLs, and makes links of them once the whole method is known. */
final class Uses {
    private static final Pattern VIEW_NAME = Pattern.compile("(?s)(redirect|forward):(.*)");

    /** What some helper of the application may fill in. */
    private static final Pattern PLACEHOLDER = Pattern.compile("%[sd]|\\{[^/{}]*}");

    private enum Kind {
        VIEW_NAME,

        /** A view name that other code gets, and may add to. */
        PASSED,

        VIEW,
        VIEW_IN_CONTEXT,
        SENT
    }

    /**
     * One use.
     *
     * @param extended whether its call gives it a model, or a status of its own
     */
    private record Use(Kind kind, List<SlotValue> values, boolean extended) {}

    private final String file;
    private final @Nullable Method method;
    private final boolean handler;
    private final int attributesSlot;

    /** By instruction. The last visit of one knows the most. */
    private final Map<Integer, Use> uses = new TreeMap<>();

    private int attributeUses;
    private boolean addsToModel;
    private boolean setsContext;
    private boolean keepsMethod;

    Uses(String file, @Nullable Method method) {
        this.file = file;
        this.method = method;
        this.handler = method != null
                && MergedAnnotations.from(method, MergedAnnotations.SearchStrategy.TYPE_HIERARCHY).stream()
                        .anyMatch(annotation -> annotation
                                .getType()
                                .getSimpleName()
                                .matches("(Request|Route)Mapping|ExceptionHandler"));
        this.attributesSlot = method == null ? -1 : slotOfAttributes(method);
        ResponseStatus status =
                method == null ? null : AnnotatedElementUtils.findMergedAnnotation(method, ResponseStatus.class);
        if (status != null) {
            noteField(status.code().name());
        }
    }

    private static int slotOfAttributes(Method method) {
        int slot = 1;
        for (Class<?> type : method.getParameterTypes()) {
            if (RedirectAttributes.class.isAssignableFrom(type)) {
                return slot;
            }
            slot += Type.getType(type).getSize();
        }
        return -1;
    }

    /** Each use of the {@code RedirectAttributes} may add to the query, unless it adds a flash attribute. */
    void noteLoad(int slot) {
        attributeUses += slot == attributesSlot ? 1 : 0;
    }

    void noteCall(String owner, String name) {
        attributeUses -= name.equals("addFlashAttribute") ? 1 : 0;
        addsToModel |= (owner.endsWith("/RedirectAttributes") && !name.equals("addFlashAttribute"))
                || (owner.endsWith("/RedirectView") && !name.matches("<init>|setUrl|setContextRelative"))
                || (owner.endsWith("/ModelAndView") && !name.matches("<init>|setViewName"));
        setsContext |= name.equals("setContextRelative");
    }

    /** A 307 or a 308 has the client repeat the request's method. */
    void noteField(String name) {
        keepsMethod |= name.equals("TEMPORARY_REDIRECT") || name.equals("PERMANENT_REDIRECT");
    }

    /** A helper's caller may add to what it returns. A lambda is taken to give its handler's result. */
    void returned(int at, SlotValue value) {
        if (method != null && !(handler && writesBody(method))) {
            uses.put(
                    at, new Use(handler || method.isSynthetic() ? Kind.VIEW_NAME : Kind.PASSED, List.of(value), false));
        }
    }

    private static boolean writesBody(Method method) {
        return AnnotatedElementUtils.hasAnnotation(method, ResponseBody.class)
                || AnnotatedElementUtils.hasAnnotation(method.getDeclaringClass(), ResponseBody.class);
    }

    void viewName(int at, SlotValue value, boolean withModel) {
        uses.put(at, new Use(Kind.VIEW_NAME, List.of(value), withModel));
    }

    void passed(int at, List<SlotValue> values) {
        uses.put(at, new Use(Kind.PASSED, values, false));
    }

    void redirectView(int at, SlotValue url, boolean inContext) {
        uses.put(at, new Use(inContext ? Kind.VIEW_IN_CONTEXT : Kind.VIEW, List.of(url), false));
    }

    void sent(int at, SlotValue url, boolean withStatus) {
        uses.put(at, new Use(Kind.SENT, List.of(url), withStatus));
    }

    void report(Findings into) {
        for (Use use : uses.values()) {
            use.values.stream()
                    .flatMap(value -> value.texts().stream())
                    .filter(text -> text.line() != SlotValue.Text.NO_LINE)
                    .forEach(text -> report(
                            use, new Place(file, text.line(), '"' + Marks.show(text.text()) + '"'), text.text(), into));
        }
    }

    private void report(Use use, Place place, String text, Findings into) {
        if (use.kind == Kind.SENT) {
            into.link(new Link(place, text, use.extended ? Submission.UNKNOWN : Submission.GET, false));
            return;
        }
        boolean passed = use.kind == Kind.PASSED;
        boolean hasModel = !handler || passed || use.extended || addsToModel || attributeUses > 0;
        Submission submission = keepsMethod ? Submission.UNKNOWN : Submission.of("GET", hasModel);
        String url = text;
        if (use.kind == Kind.VIEW_NAME || passed) {
            Matcher name = VIEW_NAME.matcher(text);
            if (!name.matches() || name.group(2).startsWith("/WEB-INF/")) {
                return;
            }
            url = passed ? PLACEHOLDER.matcher(name.group(2)).replaceAll(Marks.ANY) : name.group(2);
            // A forward keeps the method and the parameters of the request that it comes from.
            submission = name.group(1).equals("forward") ? Submission.UNKNOWN : submission;
        }
        if (!hasModel) {
            Captures.IN_A_REDIRECT
                    .matcher(url)
                    .results()
                    .forEach(variable -> into.variable(place, Objects.requireNonNull(method), variable.group(1)));
        }
        url = Captures.IN_A_REDIRECT.matcher(url).replaceAll(Marks.SEGMENT);
        boolean inContext = use.kind != Kind.VIEW || setsContext;
        into.link(
                new Link(place, inContext && Marks.startsAtRoot(url) ? Marks.CONTEXT + url : url, submission, passed));
    }
}
