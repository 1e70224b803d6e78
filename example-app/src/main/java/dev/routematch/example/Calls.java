package dev.routematch.example;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonPrimitive;
import dev.routematch.RouteLink;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.stream.Stream;

/** The calls that make a route's link, as source for {@code /inspect} to show. It knows only the blog's own types. */
record Calls(String java, String javaScript) {
    static Calls of(Blog route) {
        try {
            return reflect(route);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Calls reflect(Blog route) throws ReflectiveOperationException {
        String type = route.getClass().getSimpleName();
        Method method = Stream.of(BlogLinks.class.getMethods())
                .filter(each -> each.getName().equalsIgnoreCase(type))
                .findFirst()
                .orElseThrow();
        RecordComponent[] components = route.getClass().getRecordComponents();
        // In this blog a record's required components come first. The others are shown only where they are set.
        Object[] required = new Object[method.getParameterCount()];
        for (int i = 0; i < required.length; i++) {
            required[i] = components[i].getAccessor().invoke(route);
        }
        Object plainest = ((RouteLink<?>) method.invoke(Blog.LINKS, required)).route();
        StringBuilder java = new StringBuilder(Stream.of(required)
                .map(value -> literal(value).java)
                .collect(joining(", ", "links." + method.getName() + "(", ")")));
        StringJoiner properties = new StringJoiner(", ", "{ ", " }").setEmptyValue("");
        for (int i = 0; i < components.length; i++) {
            String name = components[i].getName();
            Object value = components[i].getAccessor().invoke(route);
            boolean isSet = !value.equals(components[i].getAccessor().invoke(plainest));
            if (isSet) {
                String with = ".with" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
                java.append(with + "(" + literal(value).java + ")");
            }
            if (isSet || i < required.length) {
                properties.add(name + ": " + literal(value).javaScript);
            }
        }
        return new Calls(java + ".href()", method.getName() + "(" + properties + ").href");
    }

    private static Calls literal(Object value) {
        if (value instanceof Optional<?> optional) {
            return literal(optional.orElseThrow());
        } else if (value instanceof OptionalInt optional) {
            return literal(optional.orElseThrow());
        } else if (value instanceof Integer) {
            return new Calls(value.toString(), value.toString());
        } else if (value instanceof List<?> list) {
            String elements =
                    list.stream().map(element -> literal(element).java).collect(joining(", "));
            return new Calls("List.of(" + elements + ")", "[" + elements + "]");
        }
        String text = new JsonPrimitive(value.toString()).toString();
        String parser = value.getClass().getSimpleName() + (value instanceof UUID ? ".fromString" : ".valueOf");
        return new Calls(value instanceof String ? text : parser + "(" + text + ")", text);
    }
}
