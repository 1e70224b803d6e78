package dev.routematch.internal.syntax;

import dev.routematch.internal.syntax.Template.Placeholder;
import dev.routematch.internal.syntax.Template.QueryLiteral;
import dev.routematch.internal.syntax.Template.Segment;
import dev.routematch.internal.text.PathText;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Query;
import dev.routematch.internal.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The grammar of templates. */
final class TemplateParser {
    private static final List<String> COMMON_METHODS =
            List.of("GET", "POST", "PUT", "DELETE", "PATCH", "HEAD", "OPTIONS");

    private final String source;

    /** Whether another router's syntax is refused. As plain text it would make a route that no request is meant for. */
    private final boolean strict;

    private int at;
    private boolean hasRest;

    TemplateParser(String source, boolean strict) {
        this.source = source;
        this.strict = strict;
    }

    Template template() {
        List<String> methods = methods();
        List<Segment> segments = new ArrayList<>();
        boolean trailingSlash = false;
        while (sees('/')) {
            at++;
            if (at == source.length() || sees('?')) {
                trailingSlash = !segments.isEmpty();
            } else {
                segments.add(segment());
            }
        }
        return new Template(source, methods, segments, trailingSlash, sees('?') ? queryLiterals() : List.of());
    }

    private List<String> methods() {
        if (sees('/')) {
            return List.of("GET");
        }
        refusePlaceholder();
        int space = source.indexOf(' ');
        int slash = source.indexOf('/');
        if (space <= 0 || (slash >= 0 && slash < space)) {
            throw fault(0, "the path does not start with a slash. Write /path, or METHOD /path.");
        }
        List<String> methods = new ArrayList<>(1);
        while (at <= space) {
            int start = at;
            String method = method(space);
            if (methods.contains(method)) {
                throw fault(start, "the method " + method + " is written twice. Remove one.");
            }
            methods.add(method);
            if (methods.size() > 1 && methods.contains(Template.ANY_METHOD)) {
                throw fault(start, "* is every method already. Write it alone, or name each method.");
            }
        }
        if (!sees('/')) {
            refusePlaceholder();
            throw fault(at, "the path does not start with a slash. Write one space, then /path.");
        }
        return methods;
    }

    /** Reads one method, and the bar or the space after it. */
    private String method(int space) {
        int start = at;
        for (; at < space && !sees('|'); at++) {
            char c = source.charAt(at);
            if (!Percent.isUnreserved(c) && "!#$%&'*+^`".indexOf(c) < 0) {
                throw fault(at, "the method is not one word. Write one such as POST, or several as GET|POST.");
            }
        }
        String method = source.substring(start, at++);
        String upper = method.toUpperCase(Locale.ROOT);
        if (method.isEmpty()) {
            throw fault(start, "a method is missing beside the |. Write them with no spaces, as GET|POST.");
        } else if (!upper.equals(method) && COMMON_METHODS.contains(upper)) {
            throw fault(start, "methods are case-sensitive, and no client sends " + method + ". Write " + upper + ".");
        }
        // A server's method is often the same object then, which is the quickest to compare.
        return method.intern();
    }

    private Segment segment() {
        int start = at;
        if (strict && sees('*')) {
            throw fault(
                    at,
                    "a * is no wildcard here. Write {name} for a segment or a part of one, {*path} for any number of"
                            + " segments, or %2A for the character.");
        } else if (strict && sees(':')) {
            throw fault(at, "a : starts no capture here. Write the name in braces, as {id}, or %3A for the character.");
        }
        String first = text();
        if (!sees('{')) {
            String flaw = PathText.flaw(first);
            if (flaw != null) {
                String what = first.isEmpty() ? "an empty segment" : flaw;
                throw fault(start, "no request can match " + what + ". Remove it.");
            }
            return new Segment(List.of(first), List.of());
        }
        List<String> texts = new ArrayList<>(List.of(first));
        List<Placeholder> captures = new ArrayList<>();
        while (sees('{')) {
            if (!captures.isEmpty() && texts.get(texts.size() - 1).isEmpty()) {
                throw fault(at, "two captures are adjacent. Put literal text between them.");
            }
            captures.add(capture());
            texts.add(text());
        }
        Segment segment = new Segment(texts, captures);
        if (segment.isMixed()) {
            for (Placeholder capture : captures) {
                if (capture.rest()) {
                    throw fault(capture.index(), "a rest shares its segment. Give it a segment of its own.");
                }
            }
            String flaw = PathText.flaw(String.join("x", texts));
            if (flaw != null) {
                throw fault(start, "no request can match " + flaw + ". Remove it.");
            }
        }
        return segment;
    }

    private String text() {
        int start = at;
        for (; at < source.length(); at++) {
            refusePlaceholder();
            char c = source.charAt(at);
            if (c == '/' || c == '?' || c == '{') {
                break;
            } else if (c == '}') {
                throw fault(at, "a } closes no capture. Remove it, or write %7D for the character.");
            } else if (c == '#') {
                throw fragment(at);
            } else if (c == '%' && Percent.escapedByte(source, at, source.length()) < 0) {
                throw fault(at, "a % starts no escape. Write %25 for the character.");
            }
        }
        String text = Percent.decodePath(source, start, at);
        if (text == null) {
            throw notUtf8(start);
        }
        return text;
    }

    private void refusePlaceholder() {
        if (strict && source.startsWith("${", at)) {
            throw fault(
                    at,
                    "nothing fills in a ${...} here. Write the text itself, {name} for a capture, or %24 for the"
                            + " character. For a prefix from a property, use Router.mountedAt.");
        }
    }

    private Placeholder capture() {
        int start = at++;
        boolean rest = sees('*');
        if (rest && hasRest) {
            throw fault(start, "the template has two rests. Keep one.");
        }
        hasRest |= rest;
        int nameStart = rest ? ++at : at;
        for (; at < source.length() && !sees('}') && !sees(':') && !sees('/') && !sees('{'); at++) {
            if (Character.isWhitespace(source.charAt(at)) || Character.isISOControl(source.charAt(at))) {
                throw fault(at, "a capture's name holds white space. Remove it.");
            }
        }
        String name = source.substring(nameStart, at);
        String regex = null;
        if (sees(':')) {
            int regexStart = ++at;
            skipRegex();
            regex = source.substring(regexStart, at);
            if (regex.isEmpty() || rest) {
                String what = rest ? "a rest takes no regex" : "the regex is empty";
                throw fault(regexStart - 1, what + ". Write {" + (rest ? "*" : "") + name + "}.");
            }
        }
        if (!sees('}')) {
            throw fault(start, "a capture is not closed. Add its }, or write %7B for the character.");
        }
        if (name.isEmpty()) {
            throw fault(start, "a capture has no name. Write a component's name in it.");
        }
        at++;
        return new Placeholder(name, regex, rest, start);
    }

    /** Moves to the brace that closes the capture. If a class is left open, the regex parser is to say so. */
    private void skipRegex() {
        int start = at;
        if (!skipToBrace(true)) {
            at = start;
            skipToBrace(false);
        }
    }

    private boolean skipToBrace(boolean knowingClasses) {
        int braces = 0;
        int brackets = 0;
        for (; at < source.length(); at++) {
            if (source.startsWith("\\Q", at) && source.indexOf("\\E", at) >= 0) {
                at = source.indexOf("\\E", at) + 1;
            } else if (sees('\\')) {
                at = Math.min(at + 1, source.length() - 1);
            } else if (knowingClasses && sees('[')) {
                brackets++;
                at += source.startsWith("[]", at) ? 1 : source.startsWith("[^]", at) ? 2 : 0;
            } else if (brackets > 0) {
                brackets -= sees(']') ? 1 : 0;
            } else if (sees('{')) {
                braces++;
            } else if (sees('}') && braces-- == 0) {
                return true;
            }
        }
        return false;
    }

    private List<QueryLiteral> queryLiterals() {
        int start = ++at;
        for (; at < source.length(); at++) {
            if (sees('{') || sees('}')) {
                throw fault(at, "the query of a template holds only literals. Declare a @Param component instead.");
            } else if (sees('#')) {
                throw fragment(at);
            }
        }
        Query query = new Query(source, start, at, false);
        List<QueryLiteral> literals = new ArrayList<>();
        for (int i = 0; i < query.size(); i++) {
            if (Percent.decodeQuery(source, query.start(i), query.end(i)) == null) {
                throw notUtf8(query.start(i));
            }
            if (query.lossyKey(i).isEmpty()) {
                throw fault(query.start(i), "a query literal has no key. Write key or key=value.");
            }
            int not = source.startsWith("!", query.start(i)) ? query.start(i) : source.indexOf("!=", query.start(i));
            if (strict && not >= 0 && not < query.valueStart(i)) {
                throw fault(
                        not,
                        "a query literal cannot be negated. Leave it out, and give the other requests a route with"
                                + " ?key or ?key=value, which wins them. Or write %21 for the character.");
            }
            literals.add(new QueryLiteral(query.lossyKey(i), query.isBare(i) ? null : query.value(i), query.start(i)));
        }
        if (literals.isEmpty()) {
            throw fault(start - 1, "no query literal follows the ?. Remove it.");
        }
        return literals;
    }

    private boolean sees(char c) {
        return at < source.length() && source.charAt(at) == c;
    }

    private SyntaxException fragment(int index) {
        return fault(index, "a template has no fragment. Declare a @Fragment component, or write %23.");
    }

    private SyntaxException notUtf8(int index) {
        return fault(index, "the text is not valid UTF-8. Write the characters themselves.");
    }

    private SyntaxException fault(int index, String reason) {
        return new SyntaxException(reason, source, index, false);
    }
}
