package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.processor.internal.baseline.Comparison;
import dev.routematch.processor.internal.manifest.Manifest;
import dev.routematch.processor.internal.manifest.ManifestException;
import dev.routematch.processor.internal.manifest.ManifestReader;
import dev.routematch.processor.internal.manifest.ManifestWriter;
import java.util.List;

/** The entry point for Jazzer: any bytes are refused with a line, or are a manifest that can be written and run. */
public final class ManifestFuzz {
    private ManifestFuzz() {}

    public static void fuzzerTestOneInput(byte[] data) {
        boolean unused = check(data);
    }

    /** Returns whether the bytes are a manifest. */
    static boolean check(byte[] data) {
        Manifest manifest;
        try {
            manifest = ManifestReader.read(data);
        } catch (ManifestException e) {
            assertTrue(e.line() >= 1 && e.line() <= data.length + 1, e::getMessage);
            assertEquals(1, e.reason().lines().count(), e::getMessage);
            return false;
        }
        String text = ManifestWriter.write(manifest);
        assertEquals(text, ManifestWriter.write(ManifestReader.read(text.getBytes(UTF_8))));
        Manifest empty = new Manifest(manifest.reading(), List.of());
        Comparison.breaks(manifest, empty, List.of(), wrapper -> false)
                .forEach(broken -> assertTrue(broken.answer().matches("(?s)4[01][04].*"), broken::toString));
        return true;
    }
}
