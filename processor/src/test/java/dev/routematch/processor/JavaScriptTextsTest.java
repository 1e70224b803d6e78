package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.Router;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.processor.internal.model.BuiltInType;
import java.io.IOException;
import java.net.URLClassLoader;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A caller gives most types as strings, and can give ones that no Java value prints as. This damages the samples of each
 * such type: the module has to refuse the text, or print a link with the value that the server reads from that text.
 */
class JavaScriptTextsTest {
    private static final List<String> EDITS = List.of(
            "", "", "0", "00", "1", "2", "3", "6", "9", "-", "+", ":", ":00", ".", ".5", "/", "//", "_", " ", "\n", "T",
            "Z", "z", "e", "E", "S", "a", "v", "x", "%", "%2e", "[", "]", "[::1]", "?", "#", "\\", "@", "\u00e9",
            "e\u0301", "\u0130", "\u0667");
    private static final Map<BuiltIn, List<String>> MORE_SAMPLES = Map.of(
            BuiltIn.LOCAL_DATE, List.of("2000-02-29", "2100-02-28", "-0001-04-30", "+999999999-12-31"),
            BuiltIn.INSTANT, List.of("1999-12-31T23:30-17:30", "+1000000000-12-31T23:59:59.999999999Z"),
            BuiltIn.DURATION, List.of("-PT-0.5S", "P1DT-3H2,25S", "PT9223372036854775807S"),
            BuiltIn.PERIOD, List.of("-P1Y-2W3D", "P2147483647D"),
            BuiltIn.ZONE_ID, List.of("GMT+00:00", "CET", "PST", "europe/paris", "UT"),
            BuiltIn.BIG_DECIMAL, List.of("-1.5e-400"),
            BuiltIn.URI, List.of("s://u@[1::2]:8/", "//[v1.a]", "a:"),
            BuiltIn.JAVA_URI, List.of("s://u@[1::2]:8/", "//[v1.a]", "a:b", "//h"),
            BuiltIn.LOCALE, List.of("ZH_hant_tw", "de-CH-1996-x-a", "i-ami"));

    private final Random random = new Random(Long.getLong("seed", 16));

    @Test
    void aTextIsRefusedOrKeepsItsValue(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        StringBuilder members = new StringBuilder();
        for (BuiltIn type : BuiltIn.values()) {
            members.append("@Route(\"/%s\") record Of%1$s(@Param %s v) implements Api {}\n"
                    .formatted(type, BuiltInType.of(type).javaType().getName()));
        }
        JsModule module = JsModule.ofMembers(folder, members.toString());
        List<Map.Entry<BuiltIn, String>> texts = new ArrayList<>();
        for (BuiltIn type : BuiltIn.values()) {

            if (module.types.matches("(?s).*Of" + type + "Values \\{[^;]*v: string.*")) {
                texts(type).forEach(text -> texts.add(Map.entry(type, text)));
            }
        }
        List<String> answers = module.answers(texts.stream()
                .map(text -> "of" + text.getKey() + "({ v: " + Node.quote(text.getValue()) + " })")
                .toList());
        Map<BuiltIn, Integer> printed = new TreeMap<>();
        List<String> faults = new ArrayList<>();
        try (URLClassLoader loader = module.loader()) {
            Router<Object> router = module.router(loader);
            for (int i = 0; i < texts.size(); i++) {
                BuiltIn type = texts.get(i).getKey();
                String text = texts.get(i).getValue();
                Either<MatchError, Object> read =
                        router.match("GET", "/" + type + "?v=" + URLEncoder.encode(text, UTF_8));
                boolean refused = answers.get(i).startsWith("! ");
                printed.merge(type, refused ? 0 : 1, Integer::sum);
                if (refused ? isAsPrinted(type, text, read) : !keepsValue(router, answers.get(i), read)) {
                    faults.add(type + " " + Node.quote(text) + " gives " + answers.get(i));
                }
            }
        }
        assertEquals(List.of(), faults.stream().distinct().limit(30).toList());
        assertTrue(printed.size() > 20 && printed.values().stream().allMatch(count -> count > 0), printed.toString());
    }

    private static boolean isAsPrinted(BuiltIn type, String text, Either<MatchError, Object> read) {
        return read.isRight() && type.print(type.read(text)).equals(text);
    }

    /** The module takes a few ISO spellings that the server does not, such as an instant without its seconds. */
    private static boolean keepsValue(Router<Object> router, String answer, Either<MatchError, Object> read) {
        Either<MatchError, Object> back = router.match("GET", answer.substring("GET ".length()));
        return back.isRight() && (!read.isRight() || back.equals(read));
    }

    private List<String> texts(BuiltIn type) {
        List<String> samples = new ArrayList<>(BuiltInType.of(type).samples());
        samples.addAll(MORE_SAMPLES.getOrDefault(type, List.of()));
        List<String> texts = new ArrayList<>(samples);
        for (int i = 0; i < 600; i++) {
            StringBuilder text = new StringBuilder(samples.get(random.nextInt(samples.size())));
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(at, at + random.nextInt(3), EDITS.get(random.nextInt(EDITS.size())));
            }
            texts.add(text.toString());
        }
        return texts;
    }
}
