package dev.routematch.spring;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;

/** Declares what the adapter itself calls by reflection, for an application that is processed ahead of time. */
final class AdapterHints implements RuntimeHintsRegistrar {
    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        Stream.concat(
                        Stream.of(
                                SpringMapping.MAPPING_FOR_METHOD,
                                SpringMapping.CUSTOM_CONDITION,
                                SpringMapping.BARE_MAPPING),
                        Stream.concat(
                                Stream.ofNullable(SpringMapping.API_VERSION_STRATEGY),
                                ServletPath.prefixMethod(loader).stream()))
                .forEach(method -> hints.reflection().registerMethod(method, ExecutableMode.INVOKE));
    }
}
