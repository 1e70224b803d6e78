package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.routematch.Either;
import dev.routematch.Router;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.Test;

/** Turns a table of an API's routes into one interface, and sends a request for every route. */
class RouteTableTest {
    /** A value as a request spells it, and as the record holds it. An enum's constant stands as its name. */
    private record Sample(String javaType, List<String> texts, Object value) {}

    private record Row(String method, String target, List<Object> values) {}

    private final StringBuilder members = new StringBuilder();
    private final List<Row> rows = new ArrayList<>();
    private int samples;

    @Test
    void github() throws IOException, ReflectiveOperationException {
        assertEquals(1234, check(Shared.read("tables/github.tsv")));
    }

    @Test
    void awkwardTable() throws ReflectiveOperationException {
        StringJoiner wide = new StringJoiner(" ");
        for (int i = 0; i < 30; i++) {
            wide.add("k" + i + (i % 2 == 0 ? ":int" : ":list<string>?"));
        }
        String table = String.join(
                "\n",
                "GET\t/\t\t",
                "GET\t/users/{user-id}/\tuser-id:uuid\tpage%5Bsize%5D:int? class:bool? %24filter:string a.b:double",
                "GET\t/users/{id}\tid:long\tid:list<long>? default:enum(%2B1|a|A|in-use)",
                "POST\t/users/{id}:ban\tid:string\tuntil:instant?",
                "GET\t/report.{format}/{day}\tformat:enum(csv|json) day:date\t" + wide);
        assertEquals(5, check(table));
    }

    /** The source of {@code api.Api}, in which the table's first line is the record {@code R0}. */
    Map<String, String> sources(String table) {
        for (String line : table.lines().toList()) {
            rows.add(declare("R" + rows.size(), line.split("\t", -1)));
        }
        return Map.of(
                "api.Api",
                "package api; " + Compiled.IMPORTS + "@Routes public sealed interface Api {\n" + members + "}");
    }

    /** Returns how many routes came back. */
    private int check(String table) throws ReflectiveOperationException {
        Router<Object> router = Compiled.of(sources(table)).router("api.ApiRouter");
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Object route =
                    router.match(row.method(), row.target()).orElseThrow(error -> new AssertionError(error.render()));
            assertEquals("R" + i, route.getClass().getSimpleName(), row.target());
            List<Object> values = new ArrayList<>();
            for (RecordComponent component : route.getClass().getRecordComponents()) {
                values.add(plain(component.getAccessor().invoke(route)));
            }
            assertEquals(row.values(), values, row.target());
            assertEquals(Either.right(route), router.match(row.method(), router.print(route)));
        }
        return router.routes().size();
    }

    private static Object plain(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(RouteTableTest::plain);
        } else if (value instanceof List<?> list) {
            return list.stream().map(RouteTableTest::plain).toList();
        }
        return value instanceof Enum<?> constant ? constant.name() : value;
    }

    private Row declare(String name, String[] columns) {
        String path = columns[1];
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        StringJoiner components = new StringJoiner(", ");
        List<Object> values = new ArrayList<>();
        for (String capture : words(columns[2])) {
            String[] parts = capture.split(":", 2);
            Sample sample = sample(parts[1]);
            String component = "c" + values.size();
            // Where a parameter has the capture's name, the component that is not annotated is the capture.
            boolean plain = SourceVersion.isName(parts[0]) && !parts[0].contains(".");
            components.add(
                    plain
                            ? sample.javaType() + " " + parts[0]
                            : "@Param(\"" + parts[0] + "\") " + sample.javaType() + " " + component);
            path = path.replace(
                    "{" + parts[0] + "}", encode(sample.texts().get(0)).replace("+", "%20"));
            values.add(sample.value());
        }
        for (String parameter : words(columns[3])) {
            String[] parts = parameter.replaceAll("\\?$", "").split(":", 2);
            Sample sample = sample(parts[1]);
            boolean optional = parameter.endsWith("?") && !parts[1].startsWith("list");
            boolean sent = !optional || samples % 3 != 0;
            String type = optional ? "Optional<" + sample.javaType() + ">" : sample.javaType();
            components.add("@Param(\"" + URLDecoder.decode(parts[0], UTF_8) + "\") " + type + " p" + values.size());
            sample.texts().stream().filter(text -> sent).forEach(text -> query.add(parts[0] + "=" + encode(text)));
            values.add(!optional ? sample.value() : sent ? Optional.of(sample.value()) : Optional.empty());
        }
        members.append("@Route(\"%s %s\") record %s(%s) implements Api {}\n"
                .formatted(columns[0], columns[1], name, components));
        return new Row(columns[0], path + query, values);
    }

    private Sample sample(String type) {
        int n = ++samples;
        if (type.startsWith("list<")) {
            Sample one = sample(type.substring("list<".length(), type.length() - 1));
            String text = one.texts().get(0);
            return new Sample("List<" + one.javaType() + ">", List.of(text, text), List.of(one.value(), one.value()));
        } else if (type.startsWith("enum(")) {
            String[] texts = type.substring("enum(".length(), type.length() - 1).split("\\|", -1);
            members.append("enum E").append(n).append(" {");
            for (int i = 0; i < texts.length; i++) {
                members.append("@Literal(\"%s\") V%d,".formatted(URLDecoder.decode(texts[i], UTF_8), i));
            }
            members.append("}\n");
            return new Sample(
                    "E" + n, List.of(URLDecoder.decode(texts[n % texts.length], UTF_8)), "V" + n % texts.length);
        }
        Object value = switch (type) {
            case "string" -> List.of("V" + n, "é ü+" + n, "A/100%&" + n).get(n % 3);
            case "int" -> n;
            case "long" -> 5_000_000_000L + n;
            case "bool" -> n % 2 == 0;
            case "double" -> n + 0.25;
            case "date" -> LocalDate.ofEpochDay(n);
            case "instant" -> Instant.ofEpochSecond(1000L * n);
            case "uuid" -> new UUID(n, -n);
            default -> throw new AssertionError("Unknown type " + type);
        };
        return new Sample(value.getClass().getSimpleName(), List.of(value.toString()), value);
    }

    private static List<String> words(String column) {
        return column.isEmpty() ? List.of() : List.of(column.split(" ", -1));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, UTF_8);
    }
}
