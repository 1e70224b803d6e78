package dev.routematch.processor.internal.model;

import java.util.List;

/** A {@code @Route} record, with its templates as they were written. */
public record RouteModel(
        RecordModel record, String template, List<String> aliases, List<String> redirects, Scope scope) {
    public Origin origin() {
        return Origin.of(record.type());
    }
}
