package dev.routematch.check.published;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.io.ClassPathResource;

/**
 * Makes two applications from {@code published/changes.txt}, one before and one after all its changes, and holds the
 * second against the first one's file.
 */
class ChangesTest {
    private static final String CLASSES = """
            enum Sort { NEW, OLD }
            enum Fewer { NEW }
            enum More { NEW, OLD, TOP }
            enum Code { A; @Override public String toString() { return "a-1"; } }
            class Entity { public Entity(String id) { throw new AssertionError("loaded"); } }
            @Configuration class Codes implements WebMvcConfigurer {
              public void addFormatters(org.springframework.format.FormatterRegistry all) {
                all.addConverter(String.class, Code.class, text -> Map.of("a-1", Code.A).entrySet().stream()
                    .filter(code -> code.getKey().equals(text)).findFirst().orElseThrow().getValue());
              }
            }
            """;

    @TempDir
    static Path temp;

    private static List<String> file = List.of();
    private static String message = "";

    /** The rows of one case, by their first character. In each, {@code ~} is the case's own first segment. */
    record Case(String title, String prefix, List<String> rows) {
        List<String> rows(String signs) {
            return rows.stream()
                    .filter(row -> signs.contains(row.substring(0, 1)))
                    .map(row -> row.substring(1).strip().replace("~", prefix))
                    .toList();
        }

        @Override
        public String toString() {
            return title;
        }
    }

    static List<Case> cases() throws IOException {
        String table = new ClassPathResource("published/changes.txt").getContentAsString(StandardCharsets.UTF_8);
        List<Case> cases = new ArrayList<>();
        for (String text : Stream.of(table.split("(?m)^== ", -1)).skip(1).toList()) {
            List<String> rows = text.lines().filter(row -> !row.isBlank()).toList();
            cases.add(new Case(rows.get(0), "/c%03d".formatted(cases.size()), rows.subList(1, rows.size())));
        }
        return cases;
    }

    private static String source(String signs) throws IOException {
        StringBuilder source = new StringBuilder(CLASSES);
        StringBuilder routes =
                new StringBuilder("@Routes sealed interface R { @Route(\"/\") record Home() implements R {}\n");
        for (Case one : cases()) {
            String name = one.prefix.substring(1).toUpperCase(Locale.ROOT);
            StringBuilder members = new StringBuilder();
            StringBuilder views = new StringBuilder();
            for (String row : one.rows(signs)) {
                String method = "m" + signs.hashCode() + members.length();
                if (row.startsWith("@Route(")) {
                    routes.append(row.replace("record T", "record " + name)).append(" implements R {}\n");
                } else if (row.startsWith("views.")) {
                    views.append(row).append(";\n");
                } else if (row.startsWith("route(")) {
                    members.append("@Bean RouterFunction<?> %s%s() { return RouterFunctions.%s; }\n"
                            .formatted(method, name, row.replace("OK", "request -> ServerResponse.ok().build()")));
                } else {
                    members.append(row.replace(" m(T ", " m(R." + name + " ").replace(" m(", " void " + method + "("))
                            .append(row.endsWith("}") ? "\n" : " {}\n");
                }
            }
            source.append("@RestController class %s%d implements WebMvcConfigurer {\n%s"
                            .formatted(name, signs.hashCode(), members))
                    .append("public void addViewControllers(ViewControllerRegistry views) { %s } }\n".formatted(views));
        }
        return source.append(routes).append("}").toString();
    }

    @BeforeAll
    static void verifyOneAgainstTheOther() throws Exception {
        Path urls = temp.resolve("app.urls");
        try (App before = App.start(temp, source("-="), "routematch.unmapped=ignore")) {
            assertEquals("", before.accept(urls));
            assertEquals("", before.verify(urls));
        }
        file = Files.readAllLines(urls);
        try (App after = App.start(temp, source("+="), "routematch.unmapped=ignore")) {
            message = after.verify(urls);
            assertEquals(message, after.accept(urls));
            assertEquals(file, Files.readAllLines(urls));
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void saysWhatTheTableSays(Case one) {
        if (!one.rows(":").isEmpty()) {
            assertEquals(
                    one.rows(":"),
                    file.stream()
                            .filter(line -> line.contains(" " + one.prefix))
                            .toList());
        }
        List<String> said = message.lines()
                .filter(line -> line.matches("    \\S+ " + one.prefix + ".* worked, and now .*"))
                .map(line -> line.strip().replace(" worked, and now", ""))
                .toList();
        if (said.isEmpty()) {
            said = List.of(
                    message.lines().anyMatch(line -> line.matches("[-+] \\S+ " + one.prefix + ".*"))
                            ? "harmless"
                            : "same");
        }
        assertEquals(one.rows(">"), said);
    }
}
