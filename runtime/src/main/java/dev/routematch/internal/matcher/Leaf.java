package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Refusal;

/** A node that reads a value from the target. */
abstract class Leaf extends Node {
    /** A fault at the value that this leaf gave to {@link Run#note}. */
    abstract Fault refuse(Run run, int at, Refusal refusal);
}
