package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.spi.Capture;
import dev.routematch.spi.Definition;
import dev.routematch.spi.RecordSwitch;
import dev.routematch.spi.RouteTable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.StandardLocation;
import org.junit.jupiter.api.Test;

/** Generated code belongs to the runtime of its own version. */
class OtherVersionTest {
    private static final String PAGE = "@dev.routematch.Route(\"/\") record OtherPage() {}";

    @Test
    void aRuntimeOfAnotherVersionIsACompileError() {
        Compiled compiled = Compiled.of(Map.of(
                "p.OtherPage",
                "package p; " + PAGE,
                "dev.routematch.spi.RouteTable",
                "package dev.routematch.spi; public class RouteTable { public static void builder9() {} }"));
        assertEquals(
                List.of("[RouteDeclaration] OtherPage: its router cannot be written, as routematch-runtime and"
                        + " routematch-processor differ in version. Give them one version, and compile again."),
                compiled.messages());
    }

    @Test
    void aRouterOfAnotherVersionSaysToCompileAgainAtFirstUse() throws IOException, IllegalAccessException {
        Compiled compiled =
                Compiled.of(Map.of("dev.routematch.processor.OtherPage", "package dev.routematch.processor; " + PAGE));
        String bytes;
        try (InputStream in = compiled.compilation
                .generatedFile(StandardLocation.CLASS_OUTPUT, "dev/routematch/processor/OtherPageRouter.class")
                .orElseThrow()
                .openInputStream()) {
            bytes = new String(in.readAllBytes(), ISO_8859_1);
        }
        Class<?> router = MethodHandles.lookup()
                .defineClass(bytes.replace("builder2", "builder9").getBytes(ISO_8859_1));
        String message = assertThrows(
                        LinkageError.class, () -> MethodHandles.lookup().ensureInitialized(router))
                .getMessage();
        assertTrue(message.endsWith("one version, and compile again."), message);
    }

    @Test
    void theVersionGoesUpWithEachChangeToWhatGeneratedCodeCalls() {
        List<String> members = Stream.of(
                        RouteTable.class, RouteTable.Builder.class, Definition.class, RecordSwitch.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .map(Object::toString)
                .sorted()
                .toList();
        assertEquals(
                List.of(-589967600, 1, 2, 3),
                List.of(members.hashCode(), Capture.TEXT, Capture.SLUG, Capture.TYPED),
                "Raise the number in the name of RouteTable.builder2, and then put the new values here.");
    }
}
