package dev.routematch.processor.internal.emit.javascript;

import dev.routematch.processor.internal.emit.javascript.RivalForms.Rival;
import dev.routematch.processor.internal.model.Deprecation;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.Javadoc;
import dev.routematch.processor.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The types of a module, for TypeScript and for editors. */
final class Declarations {
    static final String COMMON = """
            /** A link that the server matches back to the values that it was made from. */
            export interface Link<Method extends string = string> {
              readonly method: Method;
              readonly href: string;
              /** The `href`. */
              toString(): string;
            }

            /** Sets what every link starts with: a mount such as "/shop", an origin such as "https://example.com", both, or "". */
            export function setBase(base: string): void;

            /** The given values, if they have no property beyond the known ones. TypeScript itself checks that only in a literal. */
            export type Exact<Given, Known> = [Further<Given, Known>] extends [never] ? Given : Known & NoSuchProperty<Further<Given, Known>>;

            /** What a compile error shows of such a property. */
            export interface NoSuchProperty<Name> {
              "no such property": Name;
            }

            /** The names of the properties that are given and not known, such as "paging.size". */
            export type Further<Given, Known, Path extends string = ""> =
              Known extends string | number | bigint | boolean | Date | readonly unknown[] | null | undefined ? never
              : 0 extends 1 & Given ? never // It is `any`.
              : Given extends null | undefined ? never
              : Given extends Function ? `${Path}prototype`
              : Given extends object ? {
                [Key in keyof Given & (string | number)]:
                  Key extends keyof Known ? Further<Given[Key], Known[Key], `${Path}${Key}.`>
                  : Key extends `${keyof Known & number}` ? never
                  : `${Path}${Key}`;
              }[keyof Given & (string | number)]
              : never;""";

    private static final String NO_PROPERTIES = "Record<string, never>";

    private Declarations() {}

    /** A route's function, after the interface of its values if it has any. */
    static String of(String name, Entry entry, List<Rival> rivals) {
        List<ArgumentProperty> properties = ArgumentProperty.of(entry);
        String start = Js.comment(documentation(entry, rivals)) + "export function " + name;
        String end = ": Link<" + Js.string(entry.template().method()) + ">;";
        if (properties.isEmpty()) {
            // With no parameter it would pass as any callback, as in rows.map(home).
            return start + "(values?: " + NO_PROPERTIES + ")" + end;
        }
        String typeName = ExportNames.valuesType(name);
        String mark = properties.stream().anyMatch(ArgumentProperty::isRequired) ? "" : "?";
        return "export interface " + typeName + " " + object(properties) + "\n\n" + start
                + "<T extends %s>(values%s: Exact<T, %1$s>)".formatted(typeName, mark) + end;
    }

    private static List<String> documentation(Entry entry, List<Rival> rivals) {
        Javadoc doc = entry.route().record().doc();
        List<String> paragraphs = new ArrayList<>(doc.paragraphs());
        paragraphs.add(code(entry.template().toString()));
        List<String> unchecked = Unchecked.of(entry, rivals);
        if (!unchecked.isEmpty()) {
            paragraphs.add(
                    "Cannot be checked in JavaScript, only on the server: " + String.join("; ", unchecked) + ".");
        }
        return marked(paragraphs, entry.route().deprecation());
    }

    /** The paragraphs of a comment, and the tag at which editors strike a name through. */
    static List<String> marked(List<String> paragraphs, @Nullable Deprecation deprecation) {
        List<String> all = new ArrayList<>(paragraphs);
        all.replaceAll(Declarations::withoutTags);
        if (deprecation != null) {
            all.add(("@deprecated " + withoutTags(deprecation.text())).strip());
        }
        return all;
    }

    /** TypeScript reads a word such as {@code @internal} as a tag, wherever it stands in a comment. */
    private static String withoutTags(String text) {
        return text.replaceAll("(?<!\\S)@", "\\\\@");
    }

    /** Text as code in Markdown, which editors show comments as. */
    static String code(String text) {
        return text.contains("`") ? "`` " + text + " ``" : "`" + text + "`";
    }

    private static String object(List<ArgumentProperty> properties) {
        return properties.stream()
                .map(property -> Js.indent(member(property)) + "\n")
                .collect(Collectors.joining("", "{\n", "}"));
    }

    private static String member(ArgumentProperty property) {
        String name = property.component().name();
        String type = property.isRequired() ? ": " + type(property) : "?: " + type(property) + " | null | undefined";
        return Js.comment(description(property)) + (Js.isName(name) ? name : Js.string(name)) + type + ";";
    }

    private static List<String> description(ArgumentProperty property) {
        Field field = property.field();
        List<String> sentences = new ArrayList<>();
        Stream.ofNullable(property.component().doc())
                .forEach(doc -> sentences.add(doc.endsWith(".") ? doc : doc + "."));
        if (field != null && field.place() != Field.Place.OTHER_PAIRS) {
            Stream.ofNullable(ScalarCode.of(property.entry(), field).expected())
                    .forEach(expected -> sentences.add(
                            (field.isCollection() || field.place() == Field.Place.MAP ? "Each is " : "It is ")
                                    + expected + "."));
            Stream.ofNullable(field.defaultValue())
                    .forEach(text -> sentences.add("The default is " + (text.isEmpty() ? "empty" : code(text)) + "."));
        }
        return marked(
                sentences.isEmpty() ? List.of() : List.of(String.join(" ", sentences)),
                property.component().deprecation());
    }

    private static String type(ArgumentProperty property) {
        Field field = property.field();
        if (field == null) {
            return property.nested().isEmpty() ? NO_PROPERTIES : object(property.nested());
        } else if (field.place() == Field.Place.OTHER_PAIRS) {
            return "readonly (readonly [key: string, value?: string | null])[]";
        }
        String one = ScalarCode.of(property.entry(), field).typeScript();
        String value = !field.isCollection() ? one : "readonly " + (one.contains(" | ") ? "(" + one + ")" : one) + "[]";
        TypeModel keyType = field.component().mapKey();
        if (keyType == null) {
            return value;
        }
        String key = ScalarCode.ofKey(keyType).typeScript();
        String keys = key.startsWith("\"") ? "key in " + key : key.equals("number") ? "key: number" : "key: string";
        return "{ readonly [" + keys + "]" + (key.startsWith("\"") ? "?: " : ": ") + value + " | null | undefined }";
    }
}
