package dev.routematch.thymeleaf;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An element of a template. The root of a file is one too, with an empty name. */
final class Element {
    final String name;
    final @Nullable Element parent;
    final List<Element> children = new ArrayList<>();

    /** An expression that is inlined in the element's text counts as a nameless attribute. */
    final List<Attribute> attributes = new ArrayList<>();

    /** Whether the comment {@code routematch:ignore} stands before it. */
    boolean excused;

    /** One part of a {@code th:with}. */
    record Variable(Element element, Attribute attribute) {}

    /** All elements of the file, in its order, and where this one is among them. */
    private final List<Element> file;

    private final int index;

    /** Makes the next element of a file, or with no parent its root. */
    Element(String name, @Nullable Element parent) {
        this.file = parent == null ? new ArrayList<>() : parent.file;
        this.index = file.size();
        file.add(this);
        if (parent != null) {
            parent.children.add(this);
        }
        this.name = name;
        this.parent = parent;
    }

    @Nullable
    Attribute attribute(String dialect, String attributeName) {
        for (Attribute attribute : attributes) {
            if (attribute.is(dialect, attributeName)) {
                return attribute;
            }
        }
        return null;
    }

    /** The value as it is written, or an empty text if there is no such attribute. */
    String value(String dialect, String attributeName) {
        Attribute attribute = attribute(dialect, attributeName);
        return attribute == null ? "" : attribute.value().strip();
    }

    boolean has(Predicate<Attribute> test) {
        for (Attribute attribute : attributes) {
            if (test.test(attribute)) {
                return true;
            }
        }
        return false;
    }

    /** This element or the nearest one around it that passes the test. */
    @Nullable
    Element closest(Predicate<Element> test) {
        Element element = this;
        while (element != null && !test.test(element)) {
            element = element.parent;
        }
        return element;
    }

    /**
     * What a name stands for here, as far as this file tells. A fragment has the variables of its caller, and not those
     * of the markup around it.
     *
     * @param before one of this element's variables, which sees only the earlier ones
     */
    @Nullable
    Variable variable(String variableName, @Nullable Attribute before) {
        for (int i = (before == null ? attributes.size() : attributes.indexOf(before)) - 1; i >= 0; i--) {
            if (attributes.get(i).is(Attribute.VARIABLE, variableName)) {
                return new Variable(this, attributes.get(i));
            }
        }
        return parent == null || isFragment() ? null : parent.variable(variableName, null);
    }

    boolean isFragment() {
        return attribute(Attribute.TH, "fragment") != null;
    }

    /** This element and all inside it, in the order of the file. */
    List<Element> all() {
        Element last = this;
        while (!last.children.isEmpty()) {
            last = last.children.get(last.children.size() - 1);
        }
        return file.subList(index, last.index + 1);
    }
}
