package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.Router;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * The law of links, on generated routers with every form of template and every type. Each record there also spells
 * its own link, with no checks and no code of the library's, so that a refusal can be tested too.
 */
class RoundTripTest {
    private static Router<Object> router;
    private static List<Class<?>> routes;

    private final Random random = new Random(6);
    private final AwkwardValues values = new AwkwardValues(random);

    @BeforeAll
    static void compile() throws IOException, ReflectiveOperationException {
        Compiled compiled = Compiled.of(Map.of(
                "All",
                Files.readString(Path.of("src/test/resources/All.java.txt")),
                "More",
                Files.readString(Path.of("src/test/resources/More.java.txt"))));
        router = Router.combine(compiled.router("AllRouter"), compiled.router("MoreRouter"));
        routes = router.routes().stream().<Class<?>>map(route -> route.type()).toList();
    }

    @Test
    void aLinkComesBackEqualAndOnlyWhatCannotIsRefused() throws ReflectiveOperationException {
        int refused = 0;
        for (Class<?> type : routes) {
            int printed = 0;
            for (int i = 0; i < 400; i++) {
                Object route = values.of(type);
                String method = router.info(route).method();
                String spelled = (String) type.getMethod("link").invoke(route);
                if (router.tryPrint(route) instanceof Either.Right<MatchError, String> link) {
                    assertEquals(Either.right(route), router.match(method, link.value()));
                    assertEquals(spelled, link.value());
                    printed++;
                } else {
                    assertNotEquals(Either.right(route), router.match(method, spelled), spelled);
                    String message = assertThrows(IllegalArgumentException.class, () -> router.print(route))
                            .getMessage();
                    assertTrue(
                            Arrays.stream(type.getRecordComponents())
                                    .map(RecordComponent::getName)
                                    .anyMatch(name -> message.matches("Cannot print (All|More)\\.[\\w.]*"
                                            + type.getSimpleName() + "\\." + name + "\\b.*: .+")),
                            message);
                    refused++;
                }
            }
            assertTrue(printed >= 20, type + " printed only " + printed);
        }
        assertTrue(refused > 1000, "Too few values were awkward: " + refused);
    }

    @Test
    void printingWhatWasMatchedAndMatchingAgainChangesNothing() throws ReflectiveOperationException {
        List<String> edits =
                List.of("", "0", "%2F", "%41", "+", "/", "&", "=", "-", ".", ",", "?", "#", "é", "A", "&x=", "%");
        int matched = 0;
        for (int i = 0; i < 20_000; i++) {
            Class<?> type = routes.get(i % routes.size());
            Object route = values.of(type);
            StringBuilder target =
                    new StringBuilder((String) type.getMethod("link").invoke(route));
            int at = random.nextInt(target.length() + 1);
            target.replace(at, at + random.nextInt(2), edits.get(random.nextInt(edits.size())));
            Optional<Object> first =
                    router.match(router.info(route).method(), target.toString()).toOptional();
            if (first.isPresent() && router.tryPrint(first.get()) instanceof Either.Right<MatchError, String> link) {
                Object second = router.match(router.info(first.get()).method(), link.value())
                        .toOptional()
                        .orElseThrow();
                assertEquals(first.get(), second);
                assertEquals(link.value(), router.print(second));
                assertFalse(link.value().matches(".*[^!-~].*|//.*"), link.value());
                matched++;
            }
        }
        assertTrue(matched > 4000, "Too few targets matched: " + matched);
    }
}
