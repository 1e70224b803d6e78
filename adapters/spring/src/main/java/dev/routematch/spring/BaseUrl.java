package dev.routematch.spring;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/** Reads {@code routematch.base-url}, the origin of absolute links. */
final class BaseUrl {
    private static final String PROPERTY = "routematch.base-url";

    private BaseUrl() {}

    /**
     * Gives the scheme, host and port, or null if the property is not set. It may end in a slash or in the context
     * path, which links have already.
     */
    static @Nullable String origin(Environment environment, String contextPath) {
        String text =
                Binder.get(environment).bind(PROPERTY, String.class).orElse("").strip();
        if (text.isEmpty()) {
            return null;
        }
        URI url;
        try {
            url = new URI(text);
        } catch (URISyntaxException e) {
            throw refusal(text, "is no URL: " + e.getReason());
        }
        String scheme = Objects.requireNonNullElse(url.getScheme(), "").toLowerCase(Locale.ROOT);
        if (!Set.of("http", "https").contains(scheme) || url.getRawAuthority() == null) {
            throw refusal(text, "does not start with http:// or https:// and a host");
        }
        String path = StringUtils.trimTrailingCharacter(url.getPath(), '/');
        if (!path.isEmpty() && !path.equals(contextPath)) {
            throw refusal(text, "has a path that is not the context path");
        }
        if (url.getRawQuery() != null || url.getRawFragment() != null) {
            throw refusal(text, "has a query or a fragment");
        }
        return scheme + "://" + url.getRawAuthority();
    }

    private static IllegalStateException refusal(String text, String fault) {
        return new IllegalStateException(
                PROPERTY + " \"" + text + "\" " + fault + ". Give the site's origin, such as https://example.com.");
    }
}
