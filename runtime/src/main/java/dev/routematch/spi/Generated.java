package dev.routematch.spi;

/**
 * Marks a generated class, so that coverage tools skip it. JaCoCo looks for this name in class files, where the JDK's
 * own annotation does not appear. It does not look at the class around a nested one, so each class has the mark.
 */
public @interface Generated {}
