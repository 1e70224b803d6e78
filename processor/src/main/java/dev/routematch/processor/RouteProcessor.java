package dev.routematch.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.ClassName;
import dev.routematch.Fragment;
import dev.routematch.Literal;
import dev.routematch.Param;
import dev.routematch.Params;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.processor.internal.check.Checks;
import dev.routematch.processor.internal.emit.java.RouterWriter;
import dev.routematch.processor.internal.model.Finding;
import dev.routematch.processor.internal.model.Message;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.plan.RouterPlan;
import dev.routematch.processor.internal.read.Roots;
import dev.routematch.processor.internal.read.RouterReader;
import dev.routematch.spi.Generated;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@link Routes} and {@link Route} types, and writes their routers and manifests.
 *
 * <p>Errors are held back until the last round, because the first error ends all processing, and a route may be
 * waiting for another processor. A router with errors is written without routes, so that code which uses it causes no
 * errors of its own.
 */
@AutoService(Processor.class)
@SuppressWarnings("exports") // Only the build reads AutoService.
public final class RouteProcessor extends AbstractProcessor {
    static final Set<Class<? extends Annotation>> ANNOTATIONS = Set.of(
            Routes.class, Route.class, Param.class, Params.class, Fragment.class, Literal.class, Generated.class);

    /** The annotated types whose routers are not written yet, by name. */
    private final Set<String> waiting = new LinkedHashSet<>();

    private final Set<String> finished = new HashSet<>();

    /** The top-level types that this run compiles. */
    private final Set<String> compiled = new HashSet<>();

    private final Set<Finding> findings = new LinkedHashSet<>();

    @SuppressWarnings("NullAway.Init") // The compiler calls init first.
    private Settings settings;

    @SuppressWarnings("NullAway.Init")
    private Lombok lombok;

    private @Nullable BaselineFolder baseline;

    /** The sound routers that this run compiles, if there is a baseline to check them against. */
    private final Map<String, RouterPlan> routers = new LinkedHashMap<>();

    /** Made by the compiler. */
    public RouteProcessor() {}

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
        super.init(environment);
        settings = new Settings(environment.getOptions());
        lombok = new Lombok(environment);
        baseline = settings.baseline == null ? null : new BaselineFolder(settings.baseline, settings.accept);
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Settings.namesIn(isInitialized() ? processingEnv.getOptions() : Map.of());
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return ANNOTATIONS.stream().map(Class::getName).collect(Collectors.toSet());
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed annotations are a warning under -Xlint:all.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        findings.addAll(Roots.misplaced(round));
        ElementFilter.typesIn(round.getRootElements()).forEach(type -> compiled.add(nameOf(type)));
        Map<String, TypeElement> annotated = new LinkedHashMap<>();
        waiting.stream()
                .map(processingEnv.getElementUtils()::getTypeElement)
                .filter(Objects::nonNull)
                .forEach(type -> annotated.put(nameOf(type), type));
        waiting.clear();
        for (TypeElement type :
                ElementFilter.typesIn(round.getElementsAnnotatedWithAny(Set.of(Routes.class, Route.class)))) {
            annotated.put(nameOf(type), type);
        }

        Map<TypeElement, List<TypeElement>> byRoot = new LinkedHashMap<>();
        for (TypeElement type : annotated.values()) {
            if (Roots.hasMissingParent(type)) {
                waiting.add(nameOf(type));
            } else {
                Roots.of(type)
                        .forEach(root -> byRoot.computeIfAbsent(root, unused -> new ArrayList<>())
                                .add(type));
            }
        }
        byRoot.forEach((root, members) -> {
            if (finished.contains(nameOf(root)) || tryRouter(root, members, round)) {
                finished.add(nameOf(root));
            } else {
                members.forEach(member -> waiting.add(nameOf(member)));
            }
        });
        if (round.processingOver()) {
            Reporter reporter = new Reporter(processingEnv);
            findings.stream().filter(finding -> isNews(finding, reporter)).forEach(reporter::report);
            settings.errors.forEach(error -> reporter.error(error, null));
            if (baseline != null) {
                boolean sound = findings.stream().noneMatch(Finding::isError)
                        && waiting.isEmpty()
                        && settings.errors.isEmpty()
                        && !round.errorRaised();
                new BaselineCheck(processingEnv, settings, baseline, routers).run(sound);
            }
        }
        return !lombok.needsUnclaimed(getSupportedAnnotationTypes(), round);
    }

    /** Returns false if the router has to wait for another round. */
    private boolean tryRouter(TypeElement root, List<TypeElement> annotated, RoundEnvironment round) {
        boolean lastRound = round.processingOver();
        Origin origin = Origin.of(ClassName.get(root));
        if (!RouterWriter.fitsRuntime(processingEnv.getElementUtils())) {
            findings.add(Message.OTHER_RUNTIME.at(origin));
            return true;
        }
        try {
            RouterReader.Result read = RouterReader.read(processingEnv, root, annotated);
            if (!lastRound && (read.incomplete() || lombok.willChange(read.types(), round))) {
                return false;
            }
            Checks.Result checked = Checks.run(read.router());
            findings.addAll(read.findings());
            findings.addAll(checked.findings());
            boolean sound = read.findings().stream().noneMatch(Finding::isError) && checked.isSound();
            if (!sound) {
                lombok.missedBy(read.types(), round)
                        .ifPresent(type -> findings.add(Message.NO_LOMBOK.at(Origin.of(ClassName.get(type)))));
            }
            RouterPlan plan = new RouterPlan(read.router(), sound ? checked.entries() : List.of());
            Outputs outputs = new Outputs(processingEnv, settings);
            if (read.writable() && (sound || !lastRound)) {
                outputs.writeSources(root, plan);
            }
            if (sound) {
                outputs.writeResources(root, plan);
                if (baseline != null) {
                    routers.put(nameOf(root), plan);
                }
            }
        } catch (IOException e) {
            findings.add(Message.CANNOT_WRITE.at(origin, String.valueOf(e.getMessage())));
        } catch (RuntimeException e) {
            findings.add(Message.INTERNAL.at(origin, Reporter.trace(e)));
        }
        return true;
    }

    /** A class file has lost its {@code @SuppressWarnings}, and had its warnings when it was compiled. */
    private boolean isNews(Finding finding, Reporter reporter) {
        return finding.message().kind() != Diagnostic.Kind.WARNING
                || (compiled.contains(
                                finding.origin().type().topLevelClassName().canonicalName())
                        && !reporter.isFromClassFile(finding.origin()));
    }

    private static String nameOf(TypeElement type) {
        return type.getQualifiedName().toString();
    }
}
