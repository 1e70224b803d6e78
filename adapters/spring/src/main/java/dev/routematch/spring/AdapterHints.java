package dev.routematch.spring;

import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;
import org.springframework.util.ClassUtils;

/** Declares what the adapter itself calls by reflection, for an application that is processed ahead of time. */
final class AdapterHints implements RuntimeHintsRegistrar {
    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        Stream.concat(
                        Stream.of(
                                SpringMapping.MAPPING_FOR_METHOD,
                                SpringMapping.CUSTOM_CONDITION,
                                SpringMapping.IS_HANDLER,
                                SpringMapping.CANDIDATES,
                                SpringMapping.REGISTER,
                                SpringMapping.BARE_MAPPING),
                        Stream.concat(
                                Stream.ofNullable(SpringMapping.API_VERSION_STRATEGY),
                                ServletPath.prefixMethod(loader).stream()))
                .forEach(method -> hints.reflection().registerMethod(method, ExecutableMode.INVOKE));
        Stream.of(HttpServletRequest.class, HttpServletResponse.class, HttpServletMapping.class)
                .forEach(type -> hints.proxies().registerJdkProxy(type));
        if (Libraries.ASPECTJ) {
            hints.reflection()
                    .registerMethod(Aspects.SET_BEAN_NAME, ExecutableMode.INVOKE)
                    .registerField(PointcutTrial.WORLD);
        }
        if (ClassUtils.isPresent(Libraries.HATEOAS, loader)) {
            hints.reflection().registerField(HateoasLinks.STATIC_FACTORY);
        }
    }
}
