package dev.routematch.thymeleaf;

import dev.routematch.check.link.Marks;
import dev.routematch.check.link.Submission;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells, for the links of one template, which method and fields a browser sends with each. */
final class Submissions {
    private static final Set<String> HTMX = Set.of("hx-get", "hx-post", "hx-put", "hx-patch", "hx-delete");
    private static final Set<String> HTML = Set.of("href", "src", "action", "formaction");
    private static final Set<String> CONTROLS = Set.of("input", "select", "textarea", "button");
    private static final Set<String> ADDING_HTMX_VALUES = Set.of("hx-vals", "hx-vars", "hx-include");
    private static final Set<String> OVERRIDES = Set.of("PUT", "PATCH", "DELETE");
    private static final String METHOD_FIELD = "_method";
    private static final String CSRF_FIELD = "_csrf";

    /** Attributes by which a script takes over a click or a submission, in plain JavaScript and the usual libraries. */
    private static final Pattern SCRIPTED =
            Pattern.compile("(on|@)?(click|submit)(\\..*)?|data-(bs-)?toggle|data-(remote|ajax|action|controller)");

    /** Attributes that name the method with which such a library sends it. */
    private static final List<String> SCRIPTED_METHOD = List.of("data-method", "data-turbo-method", "up-method");

    /** The name of <code>*{a.b}</code> is {@code a.b}, and so is that of <code>${object.a.b}</code>. */
    private static final Pattern AROUND_A_FIELD = Pattern.compile("^\\*\\{+\\s*|^\\$\\{+[^.]*\\.|\\s*}+$");

    private final Element root;
    private final Texts texts;

    Submissions(Element root, Texts texts) {
        this.root = root;
        this.texts = texts;
    }

    static boolean holdsUrl(String attribute) {
        return HTML.contains(attribute) || HTMX.contains(attribute);
    }

    /** How the URL in that attribute is requested, or null if the element makes no request of it. */
    @Nullable
    Submission of(Element element, String attribute) {
        if (HTMX.contains(attribute)) {
            return ofHtmx(element, attribute.substring("hx-".length()).toUpperCase(Locale.ROOT));
        }
        Submission submission = switch (attribute) {
            case "href", "src" -> element.name.equals("base") ? null : Submission.GET;
            case "action" -> element.name.equals("form") ? ofForm(element, null) : null;
            case "formaction" -> ofButton(element);
            default -> null;
        };
        if (submission == null || attribute.equals("src")) {
            return submission;
        }
        if (!element.has(other -> HTMX.contains(other.name())
                || SCRIPTED_METHOD.contains(other.name())
                || SCRIPTED.matcher(other.name()).matches())) {
            return submission;
        }
        Set<String> named = SCRIPTED_METHOD.stream()
                .flatMap(name -> methods(element, name).stream())
                .collect(Collectors.toSet());
        if (element.has(other -> HTMX.contains(other.name())) || !Submission.METHODS.containsAll(named)) {
            return Submission.UNKNOWN;
        }
        if (!named.isEmpty()) {
            // Some libraries send a POST with the field _method instead.
            Set<String> sent = new TreeSet<>(named);
            sent.add("POST");
            return new Submission(sent, named, false, List.of(), true, false);
        }
        return submission.byScript();
    }

    /** Why the URL in an attribute may never be requested as it stands, or null. */
    @Nullable
    String doubtAbout(Element element, Attribute url) {
        if (element.attribute(Attribute.EXTENDED, url.name()) != null) {
            return "Another attribute extends it.";
        }
        List<Element> controls =
                url.name().equals("action") && methods(element, "method").isEmpty() ? controls(element) : List.of();
        return !controls.isEmpty()
                        && controls.stream()
                                .allMatch(control -> control.has(
                                        attribute -> attribute.value().contains(CSRF_FIELD)))
                ? "Its form only carries a CSRF token."
                : null;
    }

    private Submission ofHtmx(Element element, String method) {
        boolean get = method.equals("GET");
        // Values are inherited, so a fragment can get them from the page around it. All but a GET take the form's too.
        boolean open = element.closest(around -> (!get && around.name.equals("form"))
                        || around.attribute(Attribute.TH, "fragment") != null
                        || around.has(attribute -> ADDING_HTMX_VALUES.contains(attribute.name())))
                != null;
        List<Element> controls = element.name.equals("form") ? controls(element) : List.of(element);
        open |= element.name.equals("form") && hidesControls(element);
        boolean inQuery = get || method.equals("DELETE");
        return new Submission(Set.of(method), Set.of(method), !inQuery, fields(controls), open, false);
    }

    private Submission ofButton(Element button) {
        String id = button.value(Attribute.PLAIN, "form");
        Element form = id.isEmpty()
                ? button.closest(element -> element.name.equals("form"))
                : root.all().stream()
                        .filter(element -> element.value(Attribute.PLAIN, "id").equals(id))
                        .findFirst()
                        .orElse(null);
        return form == null ? Submission.UNKNOWN : ofForm(form, button);
    }

    /** With no button, it is the form's own action, which any of its buttons may submit. */
    private Submission ofForm(Element form, @Nullable Element button) {
        List<Element> controls = controls(form);
        Set<String> written = new TreeSet<>(button == null ? Set.of() : methods(button, "formmethod"));
        if (written.isEmpty()) {
            written.addAll(methods(form, "method"));
        }
        // A form without a method is often there for a script to send.
        boolean scripted = written.isEmpty();
        if (written.isEmpty() || written.remove("")) {
            written.add("GET");
        }
        if (button == null) {
            controls.stream()
                    .filter(control -> values(control, "formaction").isEmpty())
                    .forEach(control -> written.addAll(methods(control, "formmethod")));
        }
        boolean hidden = hidesControls(form);
        Set<String> methods = new TreeSet<>();
        Set<String> overrides = new TreeSet<>();
        for (String method : written) {
            if (method.equals("POST")) {
                overrides.addAll(methodFields(form, controls, hidden));
            } else if (OVERRIDES.contains(method) && form.attribute(Attribute.TH, "method") != null) {
                // Thymeleaf writes such a form as a POST with the field.
                overrides.add(method);
            } else if (method.equals("GET")) {
                methods.add(method);
            } else {
                return Submission.UNKNOWN;
            }
        }
        Set<String> overridden = new TreeSet<>(methods);
        overridden.addAll(overrides);
        if (!overrides.isEmpty()) {
            methods.add("POST");
        }
        return new Submission(
                methods, overridden, true, fields(controls), hidden || (scripted && controls.isEmpty()), scripted);
    }

    /** The methods that a POST of this form can stand for, once a filter has read its {@code _method}. */
    private Set<String> methodFields(Element form, List<Element> controls, boolean hidden) {
        Set<String> methods = new TreeSet<>();
        boolean always = false;
        boolean unknown = false;
        for (Element control : controls) {
            if (names(control).contains(METHOD_FIELD)) {
                Set<String> values = methods(control, "value");
                values.stream().filter(OVERRIDES::contains).forEach(methods::add);
                unknown |= values.isEmpty() || !OVERRIDES.containsAll(values);
                always |= control.value(Attribute.PLAIN, "type").equalsIgnoreCase("hidden")
                        && !Visibility.isConditional(control, form);
            }
        }
        if (unknown || (hidden && !always)) {
            methods.addAll(OVERRIDES);
        }
        if (unknown || !always) {
            methods.add("POST");
        }
        return methods;
    }

    /** The controls inside the form, and those elsewhere that name it. */
    private List<Element> controls(Element form) {
        String id = form.value(Attribute.PLAIN, "id");
        Stream<Element> outside = id.isEmpty()
                ? Stream.empty()
                : root.all().stream()
                        .filter(element ->
                                element.value(Attribute.PLAIN, "form").equals(id));
        return Stream.concat(form.all().stream(), outside)
                .filter(element -> CONTROLS.contains(element.name) || element.name.contains("-"))
                .distinct()
                .toList();
    }

    /** Whether a fragment, unescaped text or another dialect's element may put more controls into the form. */
    private static boolean hidesControls(Element form) {
        return form.all().stream()
                .anyMatch(element -> (element.name.contains(":") && !element.name.endsWith(":block"))
                        || element.has(attribute -> attribute.dialect().equals(Attribute.LAYOUT)
                                || attribute.is(Attribute.TH, "utext")
                                || Fragments.inserts(attribute)));
    }

    private List<String> fields(List<Element> controls) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Element control : controls) {
            // A user can change any other value, and a script fills in an empty one or one that it finds by its id.
            List<String> values = control.value(Attribute.PLAIN, "type").equalsIgnoreCase("hidden")
                            && !control.has(attribute -> attribute.is(Attribute.TH, "field")
                                    || attribute.name().equals("id"))
                    ? values(control, "value")
                    : List.of();
            String value = values.size() == 1 && !values.get(0).isEmpty() ? values.get(0) : Marks.VALUE;
            for (String name : names(control)) {
                if (!name.isEmpty() && !name.equals(METHOD_FIELD) && !name.equals(CSRF_FIELD)) {
                    // Of several controls with one name, any may be the one that is sent.
                    fields.merge(Texts.escape(name), Texts.escape(value), (first, second) -> Marks.VALUE);
                }
            }
        }
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + field.getValue())
                .toList();
    }

    private List<String> names(Element control) {
        String field = control.value(Attribute.TH, "field");
        if (field.isEmpty()) {
            return values(control, "name");
        }
        String name = AROUND_A_FIELD.matcher(field).replaceAll("");
        return List.of(name.contains("__") ? Marks.VALUE : name);
    }

    private Set<String> methods(Element element, String attribute) {
        return values(element, attribute).stream()
                .map(value -> value.strip().toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
    }

    /** The texts that an attribute can have in the page. There are none if the element lacks it. */
    private List<String> values(Element element, String name) {
        List<String> values = List.of();
        for (Attribute attribute : element.attributes) {
            if (attribute.is(Attribute.PLAIN, name)) {
                values = List.of(attribute.value());
            } else if (attribute.name().equals(name) && !attribute.dialect().equals(Attribute.VARIABLE)) {
                return texts.of(attribute.dialect().equals(Attribute.TH) ? attribute.expression() : null).stream()
                        .map(ExpressionText::value)
                        .toList();
            }
        }
        return values;
    }
}
