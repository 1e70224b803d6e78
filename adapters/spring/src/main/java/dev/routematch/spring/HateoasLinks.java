package dev.routematch.spring;

import java.lang.reflect.Field;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.hateoas.server.mvc.UriComponentsContributor;
import org.springframework.hateoas.server.mvc.WebMvcLinkBuilder;
import org.springframework.hateoas.server.mvc.WebMvcLinkBuilderFactory;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.util.UriComponents;
import org.springframework.web.util.UriComponentsBuilder;

/** Gives Spring HATEOAS's {@code linkTo} the link of a moved method. By itself it would stop at the class's prefix. */
final class HateoasLinks implements UriComponentsContributor {
    /** The static {@code linkTo} has a factory of its own, which takes no beans. */
    static final Field STATIC_FACTORY = Hidden.field(WebMvcLinkBuilder.class, WebMvcLinkBuilderFactory.class);

    private HateoasLinks() {}

    static HateoasLinks install() {
        HateoasLinks contributor = new HateoasLinks();
        ((WebMvcLinkBuilderFactory) Objects.requireNonNull(ReflectionUtils.getField(STATIC_FACTORY, null)))
                .setUriComponentsContributors(List.of(contributor));
        return contributor;
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return AnnotatedElementUtils.hasAnnotation(parameter.getExecutable(), RouteMapping.class)
                && !RouteArguments.isBoundBySpring(parameter)
                && (parameter.getGenericParameterType() instanceof TypeVariable
                        || RunningLinks.current()
                                .filter(links -> links.isRoute(parameter.getParameterType()))
                                .isPresent());
    }

    @Override
    public void enhance(UriComponentsBuilder builder, @Nullable MethodParameter parameter, @Nullable Object route) {
        if (route == null) {
            throw new IllegalArgumentException("A link to a @RouteMapping method needs its record, and got null.");
        }
        UriComponents link = UriComponentsBuilder.fromUriString(
                        RunningLinks.current().orElseThrow().href(route))
                .build();
        builder.replacePath(link.getPath()).queryParams(link.getQueryParams()).fragment(link.getFragment());
    }
}
