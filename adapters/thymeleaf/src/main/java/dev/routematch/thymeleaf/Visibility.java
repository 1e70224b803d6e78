package dev.routematch.thymeleaf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Whether an element reaches the browser. A template is often a prototype too, with sample markup that Thymeleaf takes
 * out, and whose links need not work.
 */
enum Visibility {
    SHOWN,

    /** It may be sample markup. An expression in it was still written to be evaluated, but a plain URL may not be real. */
    MAYBE,

    DROPPED;

    private static final Set<String> CONDITIONS = Set.of("if", "unless", "case", "switch", "each");
    private static final Pattern SETTING = Pattern.compile("@environment\\b");
    private static final Pattern KEEPING_THE_BODY = Pattern.compile("(?s).~\\{|[?:]\\s*_\\s*(:|$)");

    /** The visibility of each element of a template. */
    static Map<Element, Visibility> of(TemplateFile file, Element root, Fragments fragments) {
        boolean decorates = root.children.stream().anyMatch(top -> top.attribute(Attribute.LAYOUT, "decorate") != null);
        Map<Element, Visibility> all = new HashMap<>();
        for (Element element : root.all()) {
            Visibility visibility;
            if (element.parent == null) {
                visibility = decorates || fragments.isLibrary(file) || holdsOnlyFragments(root) ? MAYBE : SHOWN;
            } else if (element.attribute(Attribute.LAYOUT, "fragment") != null) {
                // In a layout, it is what a page replaces.
                visibility = decorates ? SHOWN : MAYBE;
            } else if (element.isFragment()
                    || fragments.isSelected(file, element)
                    || (decorates && element.name.equals("head"))) {
                visibility = SHOWN;
            } else {
                visibility = all.getOrDefault(element.parent, SHOWN).or(inside(element.parent, element));
            }
            boolean removed = element.value(Attribute.TH, "remove").equals("all")
                    || Set.of("false", "${false}").contains(element.value(Attribute.TH, "if"));
            all.put(element, removed ? DROPPED : visibility);
        }
        return all;
    }

    /** Whether there are fragments outside the head, and all else there is their content, wrappers and headings. */
    private static boolean holdsOnlyFragments(Element root) {
        if (root.all().stream().noneMatch(Element::isFragment)) {
            return false;
        }
        List<Element> body = root.all().stream()
                .filter(element ->
                        element.closest(around -> around.name.equals("head") && !around.isFragment()) == null)
                .toList();
        return body.stream().anyMatch(Element::isFragment)
                && body.stream()
                        .filter(element -> element.closest(Element::isFragment) == null)
                        .noneMatch(element -> element.has(attribute ->
                                attribute.dialect().equals(Attribute.TH) || Submissions.holdsUrl(attribute.name())));
    }

    /** What an element's own attributes do to one of its children. */
    private static Visibility inside(Element parent, Element child) {
        Visibility visibility = SHOWN;
        for (Attribute attribute : parent.attributes) {
            String value = attribute.value().strip();
            if (attribute.is(Attribute.TH, "remove")) {
                visibility = visibility.or(
                        switch (value) {
                            case "body" -> DROPPED;
                            case "all-but-first" -> child == parent.children.get(0) ? SHOWN : DROPPED;
                            case "tag", "none" -> SHOWN;
                            default -> MAYBE;
                        });
            } else if (Fragments.inserts(attribute)
                    || attribute.is(Attribute.TH, "text")
                    || attribute.is(Attribute.TH, "utext")) {
                // The body stays if the value is the no-op token, and may come back as an argument:
                // ~{layout(~{::main})}.
                visibility = visibility.or(KEEPING_THE_BODY.matcher(value).find() ? MAYBE : DROPPED);
            } else if (attribute.dialect().equals(Attribute.LAYOUT) && Fragments.INSERTING.contains(attribute.name())) {
                visibility = visibility.or(MAYBE);
            }
        }
        return visibility;
    }

    /** The less visible of the two. */
    private Visibility or(Visibility other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** Whether a condition stands on the element, or between it and one around it. */
    static boolean isConditional(Element element, @Nullable Element outer) {
        return element.closest(around -> around == outer || around.has(Visibility::isCondition)) != outer;
    }

    /**
     * Why a broken link in the element would be no fault: a comment says so, or a condition around it asks for a
     * setting, which may switch off what the link leads to.
     */
    static @Nullable String excuse(Element element) {
        if (element.closest(around -> around.excused) != null) {
            return "A comment excuses it.";
        }
        return element.closest(around -> around.has(attribute -> isCondition(attribute)
                                && SETTING.matcher(attribute.value()).find()))
                        == null
                ? null
                : "A setting decides whether it is shown.";
    }

    private static boolean isCondition(Attribute attribute) {
        return attribute.dialect().equals(Attribute.TH) && CONDITIONS.contains(attribute.name());
    }
}
