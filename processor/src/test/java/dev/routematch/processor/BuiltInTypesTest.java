package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.processor.internal.model.BuiltInType;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BuiltInTypesTest {
    /** The first release read these with their static parsers, and apps have committed its manifests. */
    @ParameterizedTest
    @CsvSource({"Period, parse", "OffsetTime, parse", "ZonedDateTime, parse", "MonthDay, parse", "ZoneOffset, of"})
    void aTypeThatBecameBuiltInKeepsItsManifest(String type, String parser) throws IOException {
        Compiled compiled = Compiled.of(Map.of("T", Compiled.IMPORTS + "@Route(\"/{a}\") record T(" + type + " a) {}"));
        assertEquals(
                "routematch manifest 1\nGET /{a} -> T({a}: parser java.time." + type + "." + parser + ")\n",
                compiled.succeeded().resource("T.routes"));
    }

    @ParameterizedTest
    @EnumSource(BuiltIn.class)
    void aRowHasAnOrderIfItsTypeMayHaveBounds(BuiltIn type) {
        BuiltInType row = BuiltInType.of(type);
        assertEquals(type.isOrdered(), row.order() != null);
        if (type.isOrdered()) {
            Object value = type.read(row.samples().get(0));
            assertNotEquals(List.of(), row.order().beside(type, value, -1));
        }
    }
}
