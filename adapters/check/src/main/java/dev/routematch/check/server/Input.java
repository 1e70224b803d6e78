package dev.routematch.check.server;

import java.util.Collection;
import java.util.Optional;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ValueConstants;

/**
 * One named value that a controller's method reads from a request.
 *
 * @param element its type, or that of the values in it
 * @param several whether it is a list, a set or an array
 */
public record Input(
        Source source, String name, boolean required, Class<?> element, boolean several, MethodParameter parameter) {
    public enum Source {
        PATH,
        QUERY,
        HEADER
    }

    static Input of(Source source, MethodParameter parameter, Environment environment) {
        MergedAnnotation<?> declared = MergedAnnotations.from(parameter.getParameterAnnotations())
                .get(
                        switch (source) {
                            case PATH -> PathVariable.class.getName();
                            case QUERY -> RequestParam.class.getName();
                            case HEADER -> RequestHeader.class.getName();
                        });
        String name = declared.getValue("name", String.class)
                .filter(StringUtils::hasLength)
                .map(environment::resolvePlaceholders)
                .orElseGet(() -> String.valueOf(parameter.getParameterName()));
        boolean hasDefault = declared.getValue("defaultValue", String.class)
                .filter(text -> !text.equals(ValueConstants.DEFAULT_NONE))
                .isPresent();
        Class<?> type = parameter.getParameterType();
        // A primitive has no value for absent, whatever its annotation says.
        boolean needed = (type.isPrimitive() && type != boolean.class)
                || (declared.getValue("required", Boolean.class).orElse(false) && !parameter.isOptional());
        ResolvableType whole = ResolvableType.forMethodParameter(parameter);
        whole = whole.toClass() == Optional.class ? whole.getGeneric() : whole;
        ResolvableType each = whole.isArray()
                ? whole.getComponentType()
                : whole.asCollection().getGeneric();
        boolean several = whole.isArray() || Collection.class.isAssignableFrom(whole.toClass());
        return new Input(source, name, needed && !hasDefault, (several ? each : whole).toClass(), several, parameter);
    }
}
