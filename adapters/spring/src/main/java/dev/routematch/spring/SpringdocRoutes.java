package dev.routematch.spring;

import dev.routematch.RouteInfo;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springdoc.core.filters.GlobalOpenApiMethodFilter;
import org.springdoc.core.service.AbstractRequestService;
import org.springframework.core.Ordered;
import org.springframework.web.method.HandlerMethod;

/**
 * Completes springdoc's operation for a {@code @RouteMapping} method. Springdoc finds the method as it finds any other,
 * and this describes the record's captures and parameters in place of the record.
 */
final class SpringdocRoutes implements GlobalOperationCustomizer, GlobalOpenApiMethodFilter, Ordered {
    private final RouteHandlerMapping mapping;

    SpringdocRoutes(RouteHandlerMapping mapping) {
        this.mapping = mapping;
        for (Class<?> type : mapping.mappedTypes()) {
            // Springdoc keeps this list for the whole JVM.
            if (!AbstractRequestService.isRequestTypeToIgnore(type)) {
                AbstractRequestService.addRequestWrapperToIgnore(type);
            }
        }
    }

    /** The application's own customizers get the whole operation. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    /** OpenAPI has no place for a method such as PURGE, and springdoc would list the route under every other one. */
    @Override
    public boolean isMethodToInclude(Method method) {
        List<RouteInfo> routes = mapping.routesOf(method);
        return routes.isEmpty() || routes.stream().anyMatch(Listings::isDescribable);
    }

    /** Every capture is added. Springdoc then drops those that the path lacks, such as an absent optional. */
    @Override
    public Operation customize(Operation operation, HandlerMethod method) {
        mapping.routeOf(method)
                .map(OpenApiParameters::of)
                .orElse(List.of())
                .forEach(parameter -> add(parameter, operation));
        return operation;
    }

    /** A parameter that the application has described keeps that description, and gets what it lacks. */
    private static void add(Parameter parameter, Operation operation) {
        for (Parameter described : Objects.requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
            if (parameter.getName().equals(described.getName())
                    && (described.getIn() == null || described.getIn().equals(parameter.getIn()))) {
                described.setIn(parameter.getIn());
                if (described.getSchema() == null && described.getContent() == null) {
                    described
                            .schema(parameter.getSchema())
                            .style(parameter.getStyle())
                            .explode(parameter.getExplode());
                }
                if (!Boolean.TRUE.equals(described.getRequired())) {
                    described.setRequired(parameter.getRequired());
                }
                return;
            }
        }
        operation.addParametersItem(parameter);
    }
}
