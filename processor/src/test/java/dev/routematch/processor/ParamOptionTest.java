package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.routematch.Param;
import dev.routematch.processor.internal.model.ParamOption;
import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ParamOptionTest {
    /** Without a row, an option would compile and do nothing. */
    @Test
    void eachOptionHasARow() {
        List<String> partsOfAComponent = List.of("value", "defaultValue", "separator", "with");
        assertEquals(
                Stream.of(Param.class.getDeclaredMethods())
                        .map(Method::getName)
                        .filter(name -> !partsOfAComponent.contains(name))
                        .sorted()
                        .toList(),
                Stream.of(ParamOption.values())
                        .map(option -> option.attribute)
                        .sorted()
                        .toList());
    }
}
