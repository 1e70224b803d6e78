package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Refusal;

/** Semicolons in a path, behind rules that read it as a servlet container does: without {@code ;} and what follows it. */
final class Guard {
    private static final String SESSION_ID = ";jsessionid=";

    private Guard() {}

    /** Drops the session, and refuses any other semicolon if a route would take the path with it or without. */
    static Lookup resolve(Table table, String method, String target) {
        Lookup lookup = table.resolve(method, without(SESSION_ID, target));
        String raw = lookup.raw;
        int semicolon = raw.indexOf(';', lookup.start);
        if (semicolon < 0 || semicolon >= lookup.pathEnd) {
            return lookup;
        }
        boolean miss = lookup.winner == null && lookup.failure == null;
        Lookup taken = miss ? table.resolve(method, without(";", raw)) : lookup;
        if (taken.winner == null) {
            return lookup;
        }
        Fault fault = Fault.of("", Refusal.expected("a path without a raw semicolon"), null, semicolon);
        taken.failure = new Failure(400, raw, fault, taken.winner.form.owner);
        return taken;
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
