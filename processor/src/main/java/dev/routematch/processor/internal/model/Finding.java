package dev.routematch.processor.internal.model;

import java.util.List;

/** A mistake, as a value. An argument that is a {@link Place} is printed with its file and line. */
public record Finding(Message message, Origin origin, List<Object> arguments) {
    /** An origin that a message points to. */
    public record Place(Origin origin) {}
}
