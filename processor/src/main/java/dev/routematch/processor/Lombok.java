package dev.routematch.processor;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Makes the order of Lombok and this processor not matter. Lombok adds members to a class in the round that first has
 * its source, and then always forces another round. So a router that reads such a class waits for that one.
 */
final class Lombok {
    private static final String PACKAGE = "lombok.";

    /** Lombok has this class for other processors to ask. */
    private static final String NOTIFIER = "lombok.launch.AnnotationProcessorHider$AstModificationNotifierData";

    private final ProcessingEnvironment environment;
    private final @Nullable Class<?> notifier = notifier();

    Lombok(ProcessingEnvironment environment) {
        this.environment = environment;
    }

    private static @Nullable Class<?> notifier() {
        try {
            return Class.forName(NOTIFIER);
        } catch (ClassNotFoundException absent) {
            return null;
        }
    }

    /** Whether Lombok adds to one of these top-level types in this round. */
    boolean willChange(Collection<TypeElement> types, RoundEnvironment round) {
        return notifier != null && pendingAmong(types, round).isPresent();
    }

    /** One of these types that Lombok would add to, were it on the processor path. */
    Optional<TypeElement> missedBy(Collection<TypeElement> types, RoundEnvironment round) {
        return notifier == null ? pendingAmong(types, round) : Optional.empty();
    }

    /** On ECJ, Lombok is an agent and has done its work by now. */
    private Optional<TypeElement> pendingAmong(Collection<TypeElement> types, RoundEnvironment round) {
        return environment.getClass().getName().startsWith("org.eclipse.")
                ? Optional.empty()
                : types.stream()
                        .filter(type -> round.getRootElements().contains(type)
                                && annotationsIn(type).anyMatch(name -> name.startsWith(PACKAGE))
                                && !new Sources(environment).isFromClassFile(type))
                        .findFirst();
    }

    /**
     * Whether claiming these annotations would keep Lombok from its work. javac starts no further processor once all
     * annotations are claimed, and does not count what stands inside a method, as {@code val} does.
     */
    boolean needsUnclaimed(Set<String> claimed, RoundEnvironment round) {
        return isYetToStart()
                && round.getRootElements().stream()
                        .flatMap(Lombok::annotationsIn)
                        .allMatch(claimed::contains)
                && round.getRootElements().stream().anyMatch(root -> new Sources(environment).imports(root, PACKAGE));
    }

    private boolean isYetToStart() {
        try {
            return notifier != null && !notifier.getField("lombokInvoked").getBoolean(null);
        } catch (ReflectiveOperationException cannotTell) {
            return false;
        }
    }

    private static Stream<String> annotationsIn(Element element) {
        List<? extends Element> inside = element instanceof ExecutableElement method
                ? method.getParameters()
                : element instanceof TypeElement ? element.getEnclosedElements() : List.of();
        return Stream.concat(
                element.getAnnotationMirrors().stream()
                        .map(mirror -> mirror.getAnnotationType().toString()),
                inside.stream().flatMap(Lombok::annotationsIn));
    }
}
