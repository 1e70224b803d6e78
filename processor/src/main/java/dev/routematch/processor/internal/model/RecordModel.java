package dev.routematch.processor.internal.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * A route's record, or a {@code @Params} one.
 *
 * @param overloaded whether it has other constructors, which a constructor reference might pick
 * @param ownConstructor whether its canonical constructor may be written by hand, and so may refuse
 * @param ownAccessors whether an accessor may be written by hand, and so may hide its field
 */
public record RecordModel(
        ClassName type,
        List<Component> components,
        boolean overloaded,
        boolean ownConstructor,
        boolean ownAccessors,
        Javadoc doc) {
    /** Whether each value that its accessors give is its field, and the same holds for the {@code @Params} records in it. */
    public boolean showsItsFields() {
        return !ownAccessors
                && components.stream()
                        .allMatch(component -> !(component.value() instanceof TypeModel.Flattened inner)
                                || inner.record().showsItsFields());
    }
}
