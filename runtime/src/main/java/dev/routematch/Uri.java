package dev.routematch;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.UriGrammar;
import dev.routematch.internal.text.UriResolution;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An RFC 3986 reference, absolute or relative. Its parts keep their escapes and case, and two are equal if their texts
 * are.
 */
public final class Uri implements Comparable<Uri> {
    @JsonIgnore
    private final String text;

    @JsonIgnore
    private final UriGrammar parts;

    /** The caller has checked the text. */
    Uri(String text, UriGrammar parts) {
        this.text = text;
        this.parts = parts;
    }

    /**
     * Reads a reference. The problem of an error is at the first character that cannot be read.
     *
     * <pre>{@code
     * parse("https://example.com/a?b#c")  ->  https://example.com/a?b#c
     * parse("../a")                       ->  ../a
     * parse("/a b")                       ->  400, at position 2
     * }</pre>
     */
    public static Either<MatchError, Uri> parse(String text) {
        UriGrammar parts = new UriGrammar(text);
        if (parts.expected == null) {
            return Either.right(new Uri(text, parts));
        }
        int at = parts.position();
        String found = at < text.length() ? Character.toString(text.codePointAt(at)) : null;
        return Either.left(MatchError.refusing(text, Refusal.expected(parts.expected), found, at));
    }

    /**
     * As {@link #parse}, but it throws. Form binders and Jackson call this.
     *
     * <pre>{@code
     * valueOf("../a")  ->  ../a
     * valueOf("a b")   ->  IllegalArgumentException
     * }</pre>
     */
    @JsonCreator
    @SuppressWarnings("exports")
    public static Uri valueOf(String text) {
        return checked(text);
    }

    /**
     * Converts from the JDK's type. What only that type allows raw is escaped: text past ASCII, and brackets outside
     * the host.
     *
     * <pre>{@code
     * from(URI.create("/é?a[]=1"))          ->  /%C3%A9?a%5B%5D=1
     * from(URI.create("//[fe80::1%eth0]"))  ->  IllegalArgumentException, as RFC 3986 has no zones
     * }</pre>
     */
    public static Uri from(URI uri) {
        String ascii = Percent.escape(Percent.requireWellFormed(uri.toString()), Percent.Keep.VISIBLE);
        String host = uri.getHost();
        int hostEnd = host != null && host.startsWith("[") ? ascii.indexOf(']') + 1 : 0;
        return checked(ascii.substring(0, hostEnd)
                + ascii.substring(hostEnd).replace("[", "%5B").replace("]", "%5D"));
    }

    private static Uri checked(String text) {
        return parse(text)
                .orElseThrow(error -> new IllegalArgumentException("Not an RFC 3986 reference: " + error.message()));
    }

    /**
     * Converts to the JDK's type, which follows the older RFC 2396.
     *
     * <pre>{@code
     * https://example.com/a  ->  https://example.com/a
     * about:                 ->  IllegalArgumentException, as the JDK needs a path there
     * }</pre>
     */
    public URI toJavaUri() {
        return URI.create(text);
    }

    /**
     * Gives the scheme, which a relative reference lacks.
     *
     * <pre>{@code
     * https://example.com  ->  "https"
     * //example.com        ->  empty
     * }</pre>
     */
    public Optional<String> scheme() {
        return Optional.ofNullable(parts.scheme);
    }

    /**
     * Gives what follows the {@code //}.
     *
     * <pre>{@code
     * https://ann@example.com:8080/a  ->  ann@example.com:8080
     * mailto:ann@example.com          ->  empty
     * }</pre>
     */
    public Optional<Authority> authority() {
        return parts.host == null ? Optional.empty() : Optional.of(new Authority(parts, parts.host));
    }

    /**
     * Gives the path, which every reference has.
     *
     * <pre>{@code
     * https://example.com/a/b  ->  /a/b
     * https://example.com      ->  ""
     * }</pre>
     */
    public Path path() {
        return new Path(parts.path);
    }

    /**
     * Gives what follows the {@code ?}, for {@link QueryPairs#parse} to read.
     *
     * <pre>{@code
     * /a?b=1  ->  "b=1"
     * /a?     ->  ""
     * /a      ->  empty
     * }</pre>
     */
    public Optional<String> query() {
        return Optional.ofNullable(parts.query);
    }

    /**
     * Gives what follows the {@code #}.
     *
     * <pre>{@code
     * /a#top  ->  "top"
     * /a      ->  empty
     * }</pre>
     */
    public Optional<String> fragment() {
        return Optional.ofNullable(parts.fragment);
    }

    /**
     * Resolves a reference against this, by section 5 of the RFC, strictly. A path that would then read as an
     * authority or a scheme gets a dot segment in front.
     *
     * <pre>{@code
     * valueOf("http://a/b/c").resolve(valueOf("../d"))        ->  http://a/d
     * valueOf("http://a/b/c").resolve(valueOf("../../../d"))  ->  http://a/d, as nothing is above the root
     * valueOf("http://a/b/c").resolve(valueOf("http:d"))      ->  http:d
     * }</pre>
     */
    public Uri resolve(Uri reference) {
        return checked(UriResolution.resolve(parts, reference.parts));
    }

    /** Orders by text, which also keeps a hash set fast on values that were chosen to collide. */
    @Override
    public int compareTo(Uri other) {
        return text.compareTo(other.text);
    }

    @Override
    @SuppressWarnings("exports")
    public boolean equals(@Nullable Object other) {
        return other instanceof Uri that && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** Gives the text. */
    @Override
    @JsonValue
    @SuppressWarnings("exports")
    public String toString() {
        return text;
    }

    /** What a host is. */
    public enum HostKind {
        /** A registered name, which may be empty: {@code example.com}, and also {@code 1.2.3.256}. */
        NAME,
        /** Four decimal numbers: {@code 192.0.2.1}. */
        IPV4,
        /** An IPv6 address in brackets: {@code [::1]}. */
        IPV6,
        /** An address of a later version in brackets: {@code [v7.a]}. */
        IP_FUTURE
    }

    /** How a path starts. */
    public enum PathKind {
        /** With a slash: {@code /a}. */
        ABSOLUTE,
        /** With a segment: {@code a/b}. */
        ROOTLESS,
        /** It has no characters. */
        EMPTY
    }

    /** The user info, host and port of a reference. */
    public static final class Authority {
        private final UriGrammar parts;
        private final String host;
        private final String text;

        private Authority(UriGrammar parts, String host) {
            this.parts = parts;
            this.host = host;
            this.text = parts.authority();
        }

        /**
         * Gives what stands before the {@code @}.
         *
         * <pre>{@code
         * //ann@example.com  ->  "ann"
         * //example.com      ->  empty
         * }</pre>
         */
        public Optional<String> userInfo() {
            return Optional.ofNullable(parts.userInfo);
        }

        /**
         * Gives the host, with any brackets.
         *
         * <pre>{@code
         * //[::1]:80  ->  "[::1]"
         * file:///a   ->  ""
         * }</pre>
         */
        public String host() {
            return host;
        }

        /**
         * Tells what the host is.
         *
         * <pre>{@code
         * //192.0.2.1   ->  IPV4
         * //192.0.2.01  ->  NAME, as the RFC allows no leading zero
         * }</pre>
         */
        public HostKind hostKind() {
            if (host.startsWith("[")) {
                return host.regionMatches(true, 1, "v", 0, 1) ? HostKind.IP_FUTURE : HostKind.IPV6;
            }
            return UriGrammar.isIpv4(host) ? HostKind.IPV4 : HostKind.NAME;
        }

        /**
         * Gives the digits of the port. They are text, since the RFC sets them no bound.
         *
         * <pre>{@code
         * //example.com:8080  ->  "8080"
         * //example.com:      ->  empty
         * }</pre>
         */
        public Optional<String> port() {
            return Optional.ofNullable(parts.port).filter(digits -> !digits.isEmpty());
        }

        @Override
        @SuppressWarnings("exports")
        public boolean equals(@Nullable Object other) {
            return other instanceof Authority that && text.equals(that.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }

        /** Gives the text as it was written. */
        @Override
        public String toString() {
            return text;
        }
    }

    /** The path of a reference. */
    public static final class Path {
        private final String text;

        private Path(String text) {
            this.text = text;
        }

        /**
         * Tells how the path starts.
         *
         * <pre>{@code
         * /a  ->  ABSOLUTE
         * a   ->  ROOTLESS
         * ?a  ->  EMPTY
         * }</pre>
         */
        public PathKind kind() {
            return text.isEmpty() ? PathKind.EMPTY : text.startsWith("/") ? PathKind.ABSOLUTE : PathKind.ROOTLESS;
        }

        /**
         * Lists the segments, with their escapes.
         *
         * <pre>{@code
         * /a/b%2Fc/  ->  ["a", "b%2Fc", ""]
         * ?a         ->  []
         * }</pre>
         */
        public List<String> segments() {
            return text.isEmpty()
                    ? List.of()
                    : List.of(text.substring(text.startsWith("/") ? 1 : 0).split("/", -1));
        }

        @Override
        @SuppressWarnings("exports")
        public boolean equals(@Nullable Object other) {
            return other instanceof Path that && text.equals(that.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }

        /** Gives the text as it was written. */
        @Override
        public String toString() {
            return text;
        }
    }
}
