package dev.routematch.processor.internal.check;

import com.palantir.javapoet.ClassName;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Echo;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.SyntaxException;
import dev.routematch.processor.internal.model.Component;
import dev.routematch.processor.internal.model.Component.Binding;
import dev.routematch.processor.internal.model.Component.Container;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.RecordModel;
import dev.routematch.processor.internal.model.ValueType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks that each component has a codec, fits its place, and has a key of its own. */
final class ComponentChecks {
    private final Scalars scalars;
    private final List<Finding> findings;
    private final Set<ClassName> checkedEnums = new HashSet<>();

    ComponentChecks(Scalars scalars, List<Finding> findings) {
        this.scalars = scalars;
        this.findings = findings;
    }

    /** What is wrong with the components whatever the template is. */
    void checkTypes(RecordModel record) {
        for (Component component : record.components()) {
            Origin origin = component.origin();
            if (component.value() instanceof ValueType.Unsupported unsupported) {
                findings.add(new Finding(unsupported.message(), origin, unsupported.arguments()));
            } else if (component.value() instanceof ValueType.Flattened flattened) {
                checkTypes(flattened.record());
            } else if (component.value().base() instanceof ValueType.Enumeration type
                    && checkedEnums.add(type.type())) {
                checkEnum(origin, type);
            }
            checkText(origin, component.key());
            checkText(origin, component.separator());
        }
    }

    private void checkEnum(Origin origin, ValueType.Enumeration type) {
        for (List<Object> pair : scalars.of(type).alike()) {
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
        Iterator<Component> components = entry.captures().iterator();
        for (Template.Segment segment : entry.template().segments()) {
            for (Template.Capture capture : segment.captures()) {
                Component component = components.next();
                checkOptionsOfCapture(component);
                boolean supported = !(component.value() instanceof ValueType.Unsupported);
                Finding misfit = supported ? misfit(component, capture, segment.isMixed()) : null;
                if (misfit != null) {
                    findings.add(misfit);
                }
                sound &= supported && misfit == null;
            }
        }
        try {
            if (sound) {
                entry.template().checkOptionals(entry.optionalCaptures());
            }
            return sound;
        } catch (SyntaxException fault) {
            findings.add(
                    Templates.finding(entry.route().origin(), entry.template().source(), fault));
            return false;
        }
    }

    private static @Nullable Finding misfit(Component component, Template.Capture capture, boolean mixed) {
        if (capture.rest()) {
            boolean joined =
                    component.container() == Container.NONE && component.value().is(BuiltIn.STRING);
            return joined || component.container() == Container.LIST ? null : Message.REST_TYPE.at(component.origin());
        } else if (component.isCollection()) {
            return Message.COLLECTION_IN_SEGMENT.at(component.origin(), capture.name());
        }
        return mixed && component.isOptional() ? Message.OPTIONAL_IN_MIXED.at(component.origin()) : null;
    }

    private void checkOptionsOfCapture(Component component) {
        if (component.defaultValue() != null) {
            findings.add(Message.DEFAULT_NOT_ALLOWED.at(component.origin(), "a capture"));
        }
        if (component.lenient() || component.separator() != null) {
            findings.add(
                    Message.OPTION_ON_CAPTURE.at(component.origin(), component.lenient() ? "lenient" : "separator"));
        }
    }

    /** Checks the parameters and the fragment of one route, given its entries with the main one first. */
    void checkOthers(List<Entry> entries) {
        Map<String, Origin> keys = new HashMap<>();
        Map<String, Origin> parts = new HashMap<>();
        for (Component component : entries.get(0).others()) {
            checkOther(component, component.origin(), keys, parts);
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
    private void checkOther(Component component, Origin own, Map<String, Origin> keys, Map<String, Origin> parts) {
        if (component.value() instanceof ValueType.Flattened flattened) {
            for (Component inner : flattened.record().components()) {
                if (inner.binding() == Binding.NONE) {
                    findings.add(Message.UNBOUND_IN_PARAMS.at(inner.origin()));
                }
                checkOther(inner, own, keys, parts);
            }
        } else if (component.binding() == Binding.PARAM) {
            Origin other = keys.putIfAbsent(component.key(), own);
            if (other != null) {
                findings.add(Message.DUPLICATE_KEY.at(own, Echo.quoted(component.key()), other));
            }
            checkParameter(component);
        } else if (component.binding() == Binding.FRAGMENT || component.value() instanceof ValueType.OtherPairs) {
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

    private void checkParameter(Component component) {
        if (component.value() instanceof ValueType.Unsupported) {
            return;
        }
        if (component.separator() != null && !component.isCollection()) {
            findings.add(Message.SEPARATOR.at(component.origin()));
        }
        String text = component.defaultValue();
        if (text != null && component.container() != Container.NONE) {
            findings.add(Message.DEFAULT_NOT_ALLOWED.at(
                    component.origin(), component.isOptional() ? "optional" : "a collection"));
        } else if (text != null) {
            Scalar scalar = scalars.of(component.value());
            scalar = scalar instanceof BuiltIn grammar ? ValueType.inQuery(grammar) : scalar;
            if (scalar != Scalars.UNKNOWN && scalar.read(text) instanceof Refusal refusal) {
                findings.add(Message.BAD_DEFAULT.at(component.origin(), Echo.quoted(text), refusal.text()));
            }
        }
    }
}
