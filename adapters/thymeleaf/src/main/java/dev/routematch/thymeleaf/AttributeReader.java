package dev.routematch.thymeleaf;

import dev.routematch.check.link.Place;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.templatemode.TemplateMode;
import org.thymeleaf.util.EscapedAttributeUtils;

/** Turns the many spellings of an attribute into {@link Attribute}s, and parses the values that can matter to a link. */
final class AttributeReader {
    /** With those that hold a URL, these are parsed whatever their value is. */
    private static final Set<String> DESCRIBING_A_REQUEST = Set.of("method", "formmethod", "name");

    private final TemplateFile file;
    private final ExpressionReader expressions;
    private final LinksObjects linksObjects;
    private final String prefix;
    private final String dataPrefix;

    AttributeReader(TemplateFile file, ExpressionReader expressions, LinksObjects linksObjects) {
        this.file = file;
        this.expressions = expressions;
        this.linksObjects = linksObjects;
        this.prefix = file.prefix() + ":";
        this.dataPrefix = "data-" + file.prefix() + "-";
    }

    void read(IAttribute attribute, int elementLine, List<Attribute> into) {
        String written = attribute.getAttributeCompleteName();
        String raw = Objects.requireNonNullElse(attribute.getValue(), "");
        String value = EscapedAttributeUtils.unescapeAttribute(TemplateMode.HTML, raw);
        Place place = new Place(file.path(), Math.max(attribute.getLine(), elementLine), written + "=\"" + raw + "\"");
        String name = written.toLowerCase(Locale.ROOT);
        int colon = name.indexOf(':');
        if (name.startsWith(prefix)) {
            read(Attribute.TH, name.substring(prefix.length()), value, place, into);
        } else if (name.startsWith(dataPrefix)) {
            read(Attribute.TH, name.substring(dataPrefix.length()), value, place, into);
        } else if (name.startsWith("data-layout-")) {
            read(Attribute.LAYOUT, name.substring("data-layout-".length()), value, place, into);
        } else if (name.startsWith("hx:")) {
            // The htmx dialect's hx:get sets hx-get from an expression.
            read(Attribute.TH, name.replace(':', '-'), value, place, into);
        } else if (colon >= 0) {
            read(colon == 0 ? "v-bind" : name.substring(0, colon), name.substring(colon + 1), value, place, into);
        } else {
            into.add(new Attribute(Attribute.PLAIN, withoutData(name), value, place, null));
        }
    }

    /** Reads an attribute that some dialect processes. */
    void read(String dialect, String name, String value, Place place, List<Attribute> into) {
        switch (dialect.equals(Attribute.TH) ? name : "") {
            case "attr" -> assign(Attribute.TH, value, place, into);
            case "attrappend", "attrprepend" -> assign(Attribute.EXTENDED, value, place, into);
            case "with" -> assign(Attribute.VARIABLE, value, place, into);
            case "each" -> {
                String[] sides = value.split(":", 2);
                IStandardExpression items = mayHoldLink(value) ? expressions.parse(sides[sides.length - 1]) : null;
                for (String variable : StringUtils.tokenizeToStringArray(sides[0], ",")) {
                    into.add(new Attribute(Attribute.VARIABLE, variable, value, place, null));
                }
                into.add(new Attribute(dialect, name, value, place, items));
            }
            default -> {
                String plainName = withoutData(name);
                into.add(new Attribute(dialect, plainName, value, place, parse(dialect, plainName, value)));
            }
        }
        for (String inner : ExpressionReader.preprocessing(value)) {
            if (mayHoldLink(inner)) {
                into.add(new Attribute(Attribute.TH, "", inner, place, expressions.parse(inner)));
            }
        }
    }

    private @Nullable IStandardExpression parse(String dialect, String name, String value) {
        boolean standard = dialect.equals(Attribute.TH);
        if (standard && Fragments.INSERTING.contains(name)) {
            // The ~{...} around a fragment expression may be left out.
            int wrapper = value.indexOf("~{");
            int selector = value.indexOf("::");
            boolean wrapped = wrapper >= 0 && (selector < 0 || wrapper < selector);
            return expressions.parse(wrapped ? value : "~{" + value.strip() + "}");
        }
        boolean needed = standard && (Submissions.holdsUrl(name) || DESCRIBING_A_REQUEST.contains(name));
        return needed || mayHoldLink(value) ? expressions.parse(value) : null;
    }

    private void assign(String dialect, String value, Place place, List<Attribute> into) {
        for (Assignation part : expressions.parseAssignations(value)) {
            String name = Objects.requireNonNullElse(ExpressionReader.literal(part.getLeft()), "");
            name = dialect.equals(Attribute.VARIABLE) ? name : withoutData(name.toLowerCase(Locale.ROOT));
            into.add(new Attribute(dialect, name, value, place, part.getRight()));
        }
    }

    private boolean mayHoldLink(String value) {
        return value.contains("@{") || linksObjects.areNamedIn(value);
    }

    /** To htmx, {@code data-hx-get} is {@code hx-get}. */
    private static String withoutData(String name) {
        return name.startsWith("data-hx-") ? name.substring("data-".length()) : name;
    }
}
