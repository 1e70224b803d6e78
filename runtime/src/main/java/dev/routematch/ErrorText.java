package dev.routematch;

import dev.routematch.internal.matcher.Fault;
import dev.routematch.internal.routing.Failure;
import dev.routematch.internal.routing.NearMiss;
import dev.routematch.internal.text.Echo;
import java.util.List;
import java.util.StringJoiner;

/** The wording of a {@link MatchError}. All that came from a request or from a user's exception goes through Echo. */
final class ErrorText {
    private static final int NAME_LENGTH = 40;
    private static final int REASON_LENGTH = 160;
    private static final int MESSAGE_LENGTH = 240;
    private static final int WINDOW = 200;

    private ErrorText() {}

    static String message(MatchError error) {
        Failure failure = error.failure;
        List<MatchError.Problem> problems = error.problems();
        if (failure.unprintable != null) {
            String reason = Echo.line(problems.get(0).expected(), MESSAGE_LENGTH);
            return "Cannot print " + Echo.line(failure.unprintable, REASON_LENGTH) + ": " + reason;
        } else if (failure.location != null) {
            return "Moved to " + Echo.quoted(failure.location);
        } else if (failure.status == 405) {
            return "The method is not allowed. Use " + String.join(", ", failure.allowed());
        } else if (problems.isEmpty()) {
            return "No route matches " + Echo.quoted(failure.target.substring(0, pathEnd(failure.target)));
        }
        StringBuilder message = new StringBuilder(problems.get(0).toString());
        for (int i = 1; i < problems.size(); i++) {
            String next = problems.get(i).toString();
            if (message.length() + next.length() > MESSAGE_LENGTH) {
                return message + "; and " + (problems.size() - i) + " more";
            }
            message.append("; ").append(next);
        }
        return message.toString();
    }

    private static int pathEnd(String target) {
        int query = target.indexOf('?');
        return query < 0 ? target.length() : query;
    }

    static String describe(Fault fault) {
        String reason = (fault.refusal().quoted() ? "" : "expected ")
                + Echo.line(fault.refusal().text(), REASON_LENGTH);
        if (fault.name().isEmpty()) {
            return fault.found() == null ? reason : "found " + Echo.quoted(fault.found()) + ": " + reason;
        }
        String state =
                fault.found() != null ? " is " + Echo.quoted(fault.found()) : fault.located() ? " is missing" : "";
        return Echo.line(fault.name(), NAME_LENGTH) + state + ": " + reason;
    }

    static String json(MatchError error) {
        StringJoiner problems = new StringJoiner(",", "[", "]");
        for (MatchError.Problem problem : error.problems()) {
            String found = problem.fault.found();
            problems.add("{\"name\":" + Echo.json(Echo.line(problem.name(), NAME_LENGTH))
                    + ",\"expected\":" + Echo.json(Echo.line(problem.expected(), REASON_LENGTH))
                    + (found == null ? "" : ",\"found\":" + Echo.json(Echo.line(found, NAME_LENGTH)))
                    + ",\"position\":" + problem.position() + "}");
        }
        return "{\"type\":\"about:blank\",\"title\":\"" + title(error.status()) + "\",\"status\":" + error.status()
                + ",\"detail\":" + Echo.json(message(error)) + ",\"problems\":" + problems + "}";
    }

    private static String title(int status) {
        return switch (status) {
            case 308 -> "Permanent Redirect";
            case 404 -> "Not Found";
            case 405 -> "Method Not Allowed";
            case 414 -> "URI Too Long";
            default -> "Bad Request";
        };
    }

    static String render(MatchError error) {
        Failure failure = error.failure;
        if (failure.unprintable != null) {
            return message(error);
        }
        StringBuilder out =
                new StringBuilder().append(failure.status).append(' ').append(title(failure.status));
        error.route().ifPresent(route -> out.append(" for ").append(route));
        List<MatchError.Problem> problems = error.problems();
        NearMiss closest = failure.closest();
        if (closest != null) {
            out.append(". The closest route is ").append(closest.route());
            point(out, failure.target, closest.fault(), true);
        } else if (problems.isEmpty()) {
            out.append('\n')
                    .append(Echo.line(failure.target, WINDOW))
                    .append('\n')
                    .append(message(error));
        }
        for (int i = 0; i < problems.size(); i++) {
            point(out, failure.target, problems.get(i).fault, i == 0);
        }
        return out.toString();
    }

    /** A short target stands once, above all carets. A long one is cut anew for each. */
    private static void point(StringBuilder out, String target, Fault fault, boolean first) {
        int offset = Math.min(fault.offset(), target.length());
        int from = Math.max(0, Math.min(offset - WINDOW / 2, target.length() - WINDOW));
        int to = Math.min(target.length(), from + WINDOW);
        String before = (from > 0 ? "..." : "") + Echo.line(target.substring(from, offset), Integer.MAX_VALUE);
        if (first || target.length() > WINDOW) {
            out.append('\n').append(before).append(Echo.line(target.substring(offset, to), Integer.MAX_VALUE));
            out.append(to < target.length() ? "..." : "");
        }
        String caret = " ".repeat(before.codePointCount(0, before.length())) + "^ ";
        out.append('\n').append(fault.located() ? caret : "").append(describe(fault));
    }
}
