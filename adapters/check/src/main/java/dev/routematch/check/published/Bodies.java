package dev.routematch.check.published;

import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.http.HttpEntity;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.multipart.support.MultipartResolutionDelegate;

/** Tells whether a controller's method reads the body of a request, other than as a plain form's fields. */
final class Bodies {
    private static final List<Class<?>> READERS =
            List.of(HttpEntity.class, InputStream.class, Reader.class, MultipartRequest.class);

    private Bodies() {}

    static boolean isReadBy(HandlerMethod method) {
        return Stream.of(method.getMethodParameters())
                .anyMatch(parameter -> parameter.hasParameterAnnotation(RequestBody.class)
                        || parameter.hasParameterAnnotation(RequestPart.class)
                        || MultipartResolutionDelegate.isMultipartArgument(parameter.nestedIfOptional())
                        || READERS.stream().anyMatch(type -> type.isAssignableFrom(parameter.getParameterType())));
    }

    static boolean isRequiredBy(HandlerMethod method) {
        return Stream.of(method.getMethodParameters()).anyMatch(parameter -> {
            RequestBody body = parameter.getParameterAnnotation(RequestBody.class);
            return body != null && body.required() && !parameter.isOptional();
        });
    }
}
