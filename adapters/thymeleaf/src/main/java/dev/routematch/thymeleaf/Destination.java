package dev.routematch.thymeleaf;

import java.util.stream.Stream;

/** A part of the application that answers requests: its routes, its Spring mappings, its static files and so on. */
interface Destination {
    Verdict answer(Request request);

    /** What a report may name as the nearest thing to a request that nothing takes. */
    default Stream<Endpoint> suggestions(Request request) {
        return Stream.empty();
    }
}
