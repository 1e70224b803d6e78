package dev.routematch.thymeleaf;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.routematch.thymeleaf.shop.ShopApplication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the tables in {@code src/test/resources/tables}. A case is a line that says why it is there, the markup of a page,
 * and after {@code =>} what the check says of it. A table's first line has the properties that the shop starts with.
 * A page that starts with "Dear" is a text template.
 */
class LinkTableTest {
    private static final Map<String, Running> STARTED = new HashMap<>();

    static Stream<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        try (Stream<Path> tables = Files.list(Path.of("src/test/resources/tables"))) {
            for (Path table : tables.sorted().toList()) {
                String[] blocks = Files.readString(table).split("\\R\\R", -1);
                for (int i = 1; i < blocks.length; i++) {
                    String[] parts = blocks[i].strip().split("\\R", 2);
                    String[] sides = parts[1].split("\\R=> ", 2);
                    cases.add(Arguments.of(table.getFileName() + ": " + parts[0], blocks[0], sides[0], sides[1]));
                }
            }
        }
        return cases.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void saysWhatTheTableSays(String why, String properties, String page, String expected, @TempDir Path folder)
            throws IOException {
        Running shop = STARTED.computeIfAbsent(
                properties,
                key -> Running.start(ShopApplication.class, (key + " routematch.templates.check=off").split(" ", -1)));
        assertEquals(expected.replaceAll("\\R +", " "), shop.verdictOn(folder, page), why);
    }

    @AfterAll
    static void stop() {
        STARTED.values().forEach(Running::close);
    }
}
