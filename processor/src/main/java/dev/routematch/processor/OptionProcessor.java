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
 * Stands in for {@link RouteProcessor} in a compilation that has no routes, where javac never calls that. It declares
 * the options, as javac would warn that no processor knows them. It also checks the baseline, since the last router
 * may just have been deleted. It claims nothing.
 */
@AutoService(Processor.class)
@SuppressWarnings("exports") // Only the build reads AutoService.
public final class OptionProcessor extends AbstractProcessor {
    private boolean sawRoutes;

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
        sawRoutes |=
                !round.getElementsAnnotatedWithAny(RouteProcessor.ANNOTATIONS).isEmpty();
        if (round.processingOver() && !sawRoutes && !round.errorRaised()) {
            Settings settings = new Settings(processingEnv.getOptions());
            // In a shared folder, no manifest is known to be of these sources.
            if (settings.baseline != null && settings.exclusive && settings.errors.isEmpty()) {
                new BaselineCheck(processingEnv, settings, new BaselineFolder(settings.baseline, true), Map.of())
                        .run(true);
            }
        }
        return false;
    }
}
