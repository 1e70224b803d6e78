package dev.routematch.processor.internal.check;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.SyntaxException;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Component.Binding;
import dev.routematch.processor.internal.model.Component.Container;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.ParamOption;
import dev.routematch.processor.internal.model.RecordModel;
import dev.routematch.processor.internal.model.TypeModel;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks that each component has a codec, fits its place, and has a key of its own. */
final class ComponentChecks {

    private final List<Finding> findings;
    private final ValueChecks values;
    private final Set<TypeModel> checkedEnums = new HashSet<>();

    ComponentChecks(List<Finding> findings, ValueChecks values) {
        this.values = values;
        this.findings = findings;
    }

    /** What is wrong with the components whatever the template is. */
    void checkTypes(RecordModel record) {
        for (Component component : record.components()) {
            Origin origin = component.origin();
            checkType(origin, component.value());
            if (component.mapKey() != null) {
                checkType(origin, component.mapKey());
            }
            Stream.of(component.key(), component.separator()).forEach(text -> checkText(origin, text));
            component.texts(ParamOption.ALIASES).forEach(alias -> checkText(origin, alias));
            if (component.texts(ParamOption.ALIASES).contains("")) {
                findings.add(Message.EMPTY_ALIAS.at(origin));
            }
        }
    }

    private void checkType(Origin origin, TypeModel value) {
        if (value instanceof TypeModel.Unsupported unsupported) {
            findings.add(new Finding(unsupported.message(), origin, unsupported.arguments()));
        } else if (value instanceof TypeModel.Flattened flattened) {
            checkTypes(flattened.record());
        } else if (value.base() instanceof TypeModel.Enumeration type && checkedEnums.add(type)) {
            checkEnum(origin, type);
        }
    }

    private void checkEnum(Origin origin, TypeModel.Enumeration type) {
        for (List<Object> pair : type.scalar().alike()) {
            findings.add(Message.CONSTANTS_ALIKE.at(origin, pair.get(0), pair.get(1), Origin.of(type.type())));
        }
        type.literals().forEach((constant, text) -> {
            checkText(origin, text);
            if (text.isEmpty()) {
                findings.add(Message.EMPTY_LITERAL.at(origin, new Origin(type.type(), constant)));
            }
        });
    }

    private void checkText(Origin origin, @Nullable String text) {
        if (text != null && !Percent.isWellFormed(text)) {
            findings.add(Message.LONE_SURROGATE.at(origin, Echo.quoted(text)));
        }
    }

    /** Returns whether the entry's path is sound enough to be compared with the others. */
    boolean checkCaptures(Entry entry) {
        boolean sound = true;

        for (Template.Placeholder capture : entry.template().captures()) {
            Field field = entry.field(capture);
            boolean supported = !(field.value() instanceof TypeModel.Unsupported);
            Finding fault = supported ? misfit(field, capture) : null;
            fault = fault != null || !supported ? fault : values.faultOf(field, capture.regex());
            if (fault != null) {
                findings.add(fault);
            }
            sound &= supported && fault == null;
        }
        try {
            if (sound) {
                entry.template().checkOptionals(entry.optionalCaptures());
            }
            return sound;
        } catch (SyntaxException fault) {
            findings.add(misplacedOptional(entry, fault));
            return false;
        }
    }

    /** In a mixed segment the component's type is at fault, and elsewhere the template. */
    private static Finding misplacedOptional(Entry entry, SyntaxException fault) {
        String source = entry.template().source();
        return entry.template().segments().stream()
                .filter(Template.Segment::isMixed)
                .flatMap(segment -> segment.captures().stream())
                .filter(capture -> capture.index() == fault.index())
                .findFirst()
                .map(capture -> Message.OPTIONAL_IN_MIXED.at(
                        entry.field(capture).component().origin(),
                        fault.reason(),
                        SyntaxException.caret(source, fault.index())))
                .orElseGet(() -> RouteTemplates.finding(entry.route().origin(), source, fault));
    }

    private static @Nullable Finding misfit(Field field, Template.Placeholder capture) {
        Component component = field.component();
        Origin origin = component.origin();
        List<ParamOption> ofParameters = component.with(ParamOption.Effect.READING);
        if (!ofParameters.isEmpty()) {
            return Message.OPTION_ON_CAPTURE.at(
                    origin, "a capture", ofParameters.get(ofParameters.size() - 1).attribute);
        } else if (capture.rest()) {
            return misfitAsRest(component);
        } else if (component.isCollection() != (component.separator() != null)) {
            return component.isCollection()
                    ? Message.COLLECTION_IN_SEGMENT.at(origin, capture.name())
                    : Message.SEPARATOR.at(origin);
        }
        return null;
    }

    private static @Nullable Finding misfitAsRest(Component component) {
        Origin origin = component.origin();
        boolean joined =
                component.container() == Container.NONE && component.value().is(BuiltIn.STRING);
        if (!joined && component.container() != Container.LIST) {
            return Message.REST_TYPE.at(origin);
        } else if (component.defaultValue() != null) {
            return Message.DEFAULT_NOT_ALLOWED.at(origin, "a rest");
        } else if (component.separator() != null) {
            return Message.OPTION_ON_CAPTURE.at(origin, "a rest", "separator");
        }
        return null;
    }

    /** Checks the parameters and the fragment of one route, given its entries with the main one first. */
    void checkOthers(List<Entry> entries) {
        Map<String, Origin> keys = new HashMap<>();
        Map<String, Origin> parts = new HashMap<>();
        for (Field field : entries.get(0).others()) {
            checkOther(field, keys, parts);
        }
        for (Entry entry : entries) {
            for (Template.QueryLiteral literal : entry.template().literals()) {
                Origin reader = keys.get(literal.key());
                if (reader != null && literal.value() != null) {
                    findings.add(Message.KEY_OF_LITERAL.at(reader, Echo.quoted(literal.key())));
                }
            }
        }
    }

    /** A clash is reported at the route's own component, as a {@code @Params} record may be fine in other routes. */
    private void checkOther(Field field, Map<String, Origin> keys, Map<String, Origin> parts) {
        Component component = field.component();
        Origin own = field.path().get(0).origin();
        if (field.place() == Field.Place.MAP) {
            String part = "the keys " + Echo.quoted(field.key());
            Origin other = parts.putIfAbsent(part, own);
            if (other != null) {
                findings.add(Message.DUPLICATE_PART.at(own, part, other));
            }
        } else if (field.place() == Field.Place.PARAMETER) {
            for (String key : field.keys()) {
                Origin other = keys.putIfAbsent(key, own);
                if (other != null) {
                    findings.add(Message.DUPLICATE_KEY.at(own, Echo.quoted(key), other));
                }
            }
            checkParameter(field);
        } else if (component.binding() == Binding.FRAGMENT || component.value() instanceof TypeModel.OtherPairs) {
            String part = component.binding() == Binding.FRAGMENT ? "the fragment" : "the other pairs";
            Origin other = parts.putIfAbsent(part, own);
            if (other != null) {
                findings.add(Message.DUPLICATE_PART.at(own, part, other));
            }
            if (component.isCollection()) {
                findings.add(Message.FRAGMENT_TYPE.at(component.origin()));
            }
        }
    }

    private void checkParameter(Field field) {
        Component component = field.component();
        if (component.value() instanceof TypeModel.Unsupported) {
            return;
        }
        if (component.separator() != null && !component.isCollection()) {
            findings.add(Message.SEPARATOR.at(component.origin()));
        }
        Finding fault = values.faultOf(field, null);
        if (fault != null) {
            findings.add(fault);
        }
    }
}
