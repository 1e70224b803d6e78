package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routematch.processor.internal.manifest.Manifest;
import dev.routematch.processor.internal.manifest.ManifestWriter;
import dev.routematch.processor.internal.manifest.Manifests;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Origin;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.openapi.OpenApi;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Writes the files that describe a router, and has the baseline checked, as the options say. */
final class Inspection {
    private final ProcessingEnvironment environment;
    private final Settings settings;
    private final @Nullable BaselineCheck baseline;

    Inspection(ProcessingEnvironment environment) {
        this.environment = environment;
        this.settings = new Settings(environment.getOptions());
        this.baseline = settings.baseline == null
                ? null
                : new BaselineCheck(environment, settings.baseline, settings.exclusive);
    }

    void write(TypeElement root, RouterModel router, List<Entry> entries) throws IOException {
        Manifest manifest = Manifests.of(router, entries);
        URI file = write(root, Manifest.SUFFIX, ManifestWriter.write(manifest));
        if (settings.openApi) {
            write(root, ".openapi.json", OpenApi.write(Origin.of(router.root()), manifest, this::javadoc));
        }
        if (baseline != null) {
            baseline.add(Origin.of(router.root()), manifest, file);
        }
    }

    /** Routes are compared only if all are sound, since a URL may have moved to one that is not. */
    void finish(boolean sound) {
        Reporter reporter = new Reporter(environment);
        for (String error : settings.errors) {
            reporter.error(error, null);
        }
        if (baseline != null) {
            baseline.report(reporter, sound);
        }
    }

    private @Nullable String javadoc(Origin origin) {
        Elements elements = environment.getElementUtils();
        TypeElement type = elements.getTypeElement(origin.type().canonicalName());
        return type == null ? null : elements.getDocComment(type);
    }

    private URI write(TypeElement root, String suffix, String text) throws IOException {
        FileObject file = create(root, String.join("", Manifest.FOLDER, "/", root.getQualifiedName(), suffix));
        try (OutputStream out = file.openOutputStream()) {
            out.write(text.getBytes(UTF_8));
        }
        return file.toUri();
    }

    /** The root is the only originating element, as Gradle requires of an isolating processor. */
    private FileObject create(TypeElement root, String name) throws IOException {
        Filer filer = environment.getFiler();
        try {
            return filer.createResource(StandardLocation.CLASS_OUTPUT, "", name, root);
        } catch (FilerException e) {
            // A compilation of several modules has to be told which one.
            ModuleElement module = environment.getElementUtils().getModuleOf(root);
            if (module == null || module.isUnnamed()) {
                throw e;
            }
            return filer.createResource(StandardLocation.CLASS_OUTPUT, module.getQualifiedName() + "/", name, root);
        }
    }
}
