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

/**
 * {@code routematch.base-url}, where absolute links start.
 *
 * @param origin the scheme, host and port
 * @param path the raw path at which browsers reach the context, or empty if that is the context path
 */
record BaseUrl(String origin, String path) {
    private static final String PROPERTY = "routematch.base-url";

    /** Null if the property is not set. */
    static @Nullable BaseUrl of(Environment environment) {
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
        if (url.getRawQuery() != null || url.getRawFragment() != null) {
            throw refusal(text, "has a query or a fragment");
        }
        return new BaseUrl(
                scheme + "://" + url.getRawAuthority(),
                StringUtils.trimTrailingCharacter(
                        URI.create(url.toASCIIString()).getRawPath(), '/'));
    }

    private static IllegalStateException refusal(String text, String fault) {
        return new IllegalStateException(
                PROPERTY + " \"" + text + "\" " + fault + ". Give the site's address, such as https://example.com.");
    }
}
