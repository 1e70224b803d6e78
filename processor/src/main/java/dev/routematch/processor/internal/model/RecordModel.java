package dev.routematch.processor.internal.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * A route's record, or a {@code @Params} one.
 *
 * @param overloaded whether it has other constructors, which a constructor reference might pick
 */
public record RecordModel(ClassName type, List<Component> components, boolean overloaded) {}
