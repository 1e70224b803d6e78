package dev.routematch.internal.routing;

import dev.routematch.internal.matcher.Fault;
import dev.routematch.internal.matcher.Target;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.Percent.Keep;

/**
 * Other spellings of a path, behind rules that read it their own way: as a servlet container does, without {@code ;} and
 * what follows it, or as it came.
 */
final class Guard {
    private static final String SESSION_ID = ";jsessionid=";

    private Guard() {}

    /** Drops the session, and refuses any other semicolon if a route would take the path with it or without. */
    static Object search(Table table, String method, String raw) {
        Target target = table.target(without(SESSION_ID, raw));
        Object found = table.search(method, target);
        int semicolon = target.raw.indexOf(';', target.start);
        if (semicolon < 0 || semicolon >= target.pathEnd) {
            return found;
        }
        boolean miss = found instanceof Failure failure && failure.table != null;
        Object taken = miss ? table.search(method, table.target(without(";", target.raw))) : found;
        Fault fault = Fault.of("", Refusal.expected("a path without a raw semicolon"), null, semicolon);
        Winner winner = taken instanceof Failure failure ? failure.nearly : (Winner) taken;
        if (winner == null) {
            return found;
        }
        winner.refusal = new Failure(400, target.raw, fault, winner.form().owner);
        return winner;
    }

    /**
     * The winner, or a 308 if its path escapes a character that links leave raw: an unreserved one, or in a segment of
     * plain text before any rest also one such as {@code @} or {@code :}.
     */
    static Object withoutNeedlessEscapes(Winner winner) {
        Target target = winner.target;
        int[] ranks = winner.form().ranks;
        StringBuilder path = new StringBuilder("/");
        for (int at = target.start, piece = 0; at < target.pathEnd; at++) {
            char c = target.raw.charAt(at);
            int escaped = Percent.escapedByte(target.raw, at, target.pathEnd);
            if ((ranks[piece] == Rank.LITERAL ? Keep.PATH_LITERAL : Keep.UNRESERVED).keeps(escaped)) {
                c = (char) escaped;
                at += 2;
            } else if (c == '/' && at < target.end && ranks[piece] != Rank.REST) {
                piece++;
            }
            path.append(c);
        }
        boolean same = target.start - 1 + path.length() == target.pathEnd;
        return same || winner.refusal != null ? winner : winner.respelled(path.toString());
    }

    /** The target without those parameters of its path that start with a text. */
    private static String without(String start, String target) {
        if (!target.contains(start)) {
            return target;
        }
        StringBuilder kept = new StringBuilder();
        boolean dropping = false;
        int at = 0;
        for (char c; at < target.length() && (c = target.charAt(at)) != '?' && c != '#'; at++) {
            dropping = c == ';' ? target.startsWith(start, at) : dropping && c != '/';
            if (!dropping) {
                kept.append(c);
            }
        }
        return kept.append(target, at, target.length()).toString();
    }
}
