package dev.routematch.processor;

import com.google.auto.service.AutoService;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/**
 * Declares routematch's options in a compilation that has no routes, such as that of a module's tests. There javac
 * never calls {@link RouteProcessor}, and would warn that no processor knows them. It claims and writes nothing.
 */
@AutoService(Processor.class)
public final class OptionProcessor extends AbstractProcessor {
    /** Made by the compiler. */
    public OptionProcessor() {}

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return isInitialized() && !Settings.given(processingEnv.getOptions()).isEmpty() ? Set.of("*") : Set.of();
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Settings.namesIn(Map.of());
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        return false;
    }
}
