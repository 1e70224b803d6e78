package dev.routematch.internal.routing;

import dev.routematch.internal.matcher.Fault;
import dev.routematch.internal.matcher.Target;
import dev.routematch.internal.syntax.Refusal;

/** Semicolons in a path, behind rules that read it as a servlet container does: without {@code ;} and what follows it. */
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
