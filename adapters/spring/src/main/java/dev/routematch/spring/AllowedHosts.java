package dev.routematch.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;
import org.springframework.util.StringUtils;

/** {@code routematch.allowed-hosts}: the hosts that a request may give an absolute link. A client can send any. */
final class AllowedHosts {
    private static final String PROPERTY = "routematch.allowed-hosts";
    private static final String LABELS = "[a-z0-9_-]+(?:\\.[a-z0-9_-]+)*";
    private static final Pattern ENTRY = Pattern.compile("(\\*\\.)?" + LABELS + "|\\[[0-9a-f:]+]");
    private static final Pattern NAME = Pattern.compile("[a-z0-9_.-]+");
    private static final Pattern LOOPBACK = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)]");

    private final List<String> entries;

    AllowedHosts(Environment environment) {
        entries = Binder.get(environment).bind(PROPERTY, Bindable.listOf(String.class)).orElse(List.of()).stream()
                .map(entry -> entry.strip().toLowerCase(Locale.ROOT))
                .filter(entry -> !entry.isEmpty())
                .toList();
        for (String entry : entries) {
            if (!ENTRY.matcher(entry).matches()) {
                throw new IllegalStateException(PROPERTY + " has \"" + entry + "\", which is no host."
                        + " Write shop.example or *.shop.example, without a scheme or a port.");
            }
        }
    }

    /** The request's scheme, host and port. */
    String originOf(HttpServletRequest request) {
        String sent = request.getServerName().toLowerCase(Locale.ROOT);
        String host = sent.contains(":") && !sent.startsWith("[") ? "[" + sent + "]" : sent;
        if (!allows(StringUtils.trimTrailingCharacter(host, '.'))
                || !request.getScheme().matches("https?")) {
            throw new IllegalStateException("An absolute link cannot trust the host or scheme that this request names."
                    + " Set routematch.base-url to the site's address, or list its hosts in " + PROPERTY + ".");
        }
        int port = request.getServerPort();
        return request.getScheme() + "://" + host
                + (port == (request.getScheme().equals("http") ? 80 : 443) ? "" : ":" + port);
    }

    private boolean allows(String host) {
        return LOOPBACK.matcher(host).matches()
                || entries.stream()
                        .anyMatch(entry -> entry.startsWith("*")
                                ? host.endsWith(entry.substring(1))
                                        && NAME.matcher(host).matches()
                                : host.equals(entry));
    }
}
