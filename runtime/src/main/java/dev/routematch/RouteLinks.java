package dev.routematch;

/**
 * Marks a generated links object, such as {@code BlogLinks}. The Spring adapter puts each such bean into the model of
 * every view, and the link check judges the calls that templates make on it.
 */
public interface RouteLinks {}
