package dev.routematch.processor.internal.manifest;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Spelling;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.RouteModel;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.model.ValueType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/** Makes the manifest of a checked router. It runs in every build, in a cold JVM, so it links no lambda. */
public final class Manifests {
    private final IdentityHashMap<ValueType, Type> types = new IdentityHashMap<>();

    private Manifests() {}

    /** The entries of one route stand together, the main one first. */
    public static Manifest of(RouterModel router, List<Entry> entries) {
        Manifests manifests = new Manifests();
        List<Manifest.Route> routes = new ArrayList<>();
        for (int from = 0, to = 1; from < entries.size(); to++) {
            if (to == entries.size() || entries.get(to).role() == Entry.Role.ROUTE) {
                routes.add(manifests.route(router.root().packageName(), entries.subList(from, to)));
                from = to;
            }
        }
        return new Manifest(router.reading(), routes);
    }

    private Manifest.Route route(String home, List<Entry> entries) {
        Entry main = entries.get(0);
        RouteModel route = main.route();
        List<Template> aliases = new ArrayList<>();
        List<Template> redirects = new ArrayList<>();
        for (Entry entry : entries.subList(1, entries.size())) {
            (entry.role() == Entry.Role.ALIAS ? aliases : redirects).add(withNamesOf(main, entry));
        }
        List<Field> fields = new ArrayList<>();
        List<String> captured = new ArrayList<>();
        for (Template.Capture capture : main.template().captures()) {
            Component component = main.captures().get(fields.size());
            fields.add(field(Field.Place.CAPTURE, capture.name(), component));
            captured.add(component.name());
        }
        for (Component component : route.record().components()) {
            if (!captured.contains(component.name())) {
                addOther(fields, component);
            }
        }
        ClassName type = route.record().type();
        boolean shorten = !home.isEmpty() && type.packageName().equals(home);
        return new Manifest.Route(
                type.canonicalName().substring(shorten ? home.length() + 1 : 0),
                main.template(),
                aliases,
                redirects,
                route.scope().trailingSlash(),
                route.scope().strictQuery(),
                fields,
                0,
                route.origin());
    }

    /** One template may call a component by its key, and another by its name. */
    private static Template withNamesOf(Entry main, Entry other) {
        StringBuilder source = new StringBuilder(other.template().source());
        List<Template.Capture> captures = other.template().captures();
        for (int i = captures.size() - 1; i >= 0; i--) {
            Template.Capture capture = captures.get(i);
            int start = capture.index() + (capture.rest() ? "{*" : "{").length();
            int index = main.captures().indexOf(other.captures().get(i));
            source.replace(
                    start,
                    start + capture.name().length(),
                    main.template().captures().get(index).name());
        }
        return Template.parse(source.toString());
    }

    private void addOther(List<Field> fields, Component component) {
        if (component.value() instanceof ValueType.Flattened flattened) {
            for (Component inner : flattened.record().components()) {
                addOther(fields, inner);
            }
        } else if (component.value() instanceof ValueType.OtherPairs) {
            fields.add(Field.OTHER_PAIRS);
        } else if (component.binding() == Component.Binding.FRAGMENT) {
            fields.add(field(Field.Place.FRAGMENT, "", component));
        } else {
            fields.add(field(Field.Place.PARAMETER, component.key(), component));
        }
    }

    private Field field(Field.Place place, String key, Component component) {
        Field.Count count = switch (component.container()) {
            case NONE -> Field.Count.ONE;
            case OPTIONAL, PRIMITIVE_OPTIONAL -> Field.Count.OPTIONAL;
            case LIST -> Field.Count.LIST;
            case SET -> Field.Count.SET;
        };
        String defaultValue = component.defaultValue();
        if (place == Field.Place.PARAMETER
                && count == Field.Count.ONE
                && defaultValue == null
                && !component.isRequired()) {
            // A primitive boolean is false when absent, but a user's codec need not read "false".
            boolean builtIn = component.value() instanceof ValueType.Known;
            defaultValue = builtIn ? "false" : null;
            count = builtIn ? count : Field.Count.OPTIONAL;
        }
        Type type = types.get(component.value());
        if (type == null) {
            type = type(component.value());
            types.put(component.value(), type);
        }
        return new Field(
                place, key, count, type, defaultValue, component.separator(), component.lenient(), component.origin());
    }

    private static Type type(ValueType value) {
        List<String> wrappers = new ArrayList<>();
        for (ValueType next = value; next instanceof ValueType.Wrapper wrapper; next = wrapper.inner()) {
            wrappers.add(nameOf(wrapper.type()));
        }
        return new Type(wrappers, base(value.base()));
    }

    private static Type.Base base(ValueType value) {
        if (value instanceof ValueType.Known known) {
            return new Type.Known(known.grammar());
        } else if (value instanceof ValueType.Custom custom) {
            return new Type.Own(true, custom.codec().canonicalName());
        } else if (value instanceof ValueType.Parsed parsed) {
            return new Type.Own(false, nameOf(parsed.type()) + "." + parsed.parser());
        }
        ValueType.Enumeration type = (ValueType.Enumeration) value;
        List<Type.Constant> constants = new ArrayList<>();
        for (String name : type.constants()) {
            String literal = type.literals().get(name);
            constants.add(new Type.Constant(literal == null ? Spelling.fold(name) : literal, literal != null));
        }
        return new Type.Choice(constants);
    }

    private static String nameOf(TypeName type) {
        return (type instanceof ParameterizedTypeName generic ? generic.rawType() : (ClassName) type).canonicalName();
    }
}
