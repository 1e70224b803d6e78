package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.processor.internal.baseline.Comparison;
import dev.routematch.processor.internal.baseline.Manifests;
import dev.routematch.processor.internal.emit.manifest.ManifestWriter;
import dev.routematch.processor.internal.plan.RouterPlan;
import dev.routematch.processor.internal.read.manifest.ManifestException;
import java.util.List;

/** The entry point for Jazzer: any bytes are refused with a line, or are a manifest that can be written and run. */
public final class ManifestFuzz {
    private ManifestFuzz() {}

    public static void fuzzerTestOneInput(byte[] data) {
        boolean unused = check(data);
    }

    /** Returns whether the bytes are a manifest. */
    static boolean check(byte[] data) {
        RouterPlan manifest;
        try {
            manifest = Manifests.load(data);
        } catch (ManifestException e) {
            assertTrue(e.line() >= 1 && e.line() <= data.length + 1, e::getMessage);
            assertEquals(1, e.reason().lines().count(), e::getMessage);
            return false;
        }
        String text = ManifestWriter.write(manifest);
        assertEquals(text, ManifestWriter.write(Manifests.load(text.getBytes(UTF_8))));
        RouterPlan empty = new RouterPlan(manifest.model(), List.of());
        Comparison.of(manifest, empty, List.of(), wrapper -> false)
                .breaks()
                .forEach(broken -> assertTrue(broken.answer().matches("(?s)gets a 4[01][04].*"), broken::toString));
        Comparison.Result same =
                Comparison.of(manifest, Manifests.load(text.getBytes(UTF_8)), List.of(), wrapper -> false);
        assertEquals(new Comparison.Result(List.of(), List.of()), same);
        return true;
    }
}
