package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.routematch.processor.internal.emit.OutputFile;
import dev.routematch.processor.internal.emit.java.RouterWriter;
import dev.routematch.processor.internal.emit.javascript.JavaScript;
import dev.routematch.processor.internal.emit.links.LinksWriter;
import dev.routematch.processor.internal.emit.manifest.ManifestWriter;
import dev.routematch.processor.internal.emit.openapi.OpenApi;
import dev.routematch.processor.internal.model.ManifestSyntax;
import dev.routematch.processor.internal.plan.RouterPlan;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/** Writes all that is made from a router's plan. */
final class Outputs {
    private final ProcessingEnvironment environment;
    private final Settings settings;

    Outputs(ProcessingEnvironment environment, Settings settings) {
        this.environment = environment;
        this.settings = settings;
    }

    /** A router with errors gets these too, without routes, so that code which uses them causes no more errors. */
    void writeSources(TypeElement root, RouterPlan plan) throws IOException {
        for (OutputFile file : RouterWriter.write(plan)) {
            write(root, file);
        }
        if (plan.model().links()) {
            for (OutputFile file : LinksWriter.write(plan)) {
                write(root, file);
            }
        }
    }

    /** Writes the files that describe a sound router. */
    void writeResources(TypeElement root, RouterPlan plan) throws IOException {
        if (settings.javaScript) {
            for (OutputFile file : JavaScript.write(plan)) {
                write(root, file);
            }
        }
        if (settings.openApi) {
            write(root, OpenApi.write(plan));
        }
        write(root, OutputFile.resource(plan.model(), ManifestSyntax.SUFFIX, ManifestWriter.write(plan)));
    }

    /** The root is the only originating element, as Gradle requires of an isolating processor. */
    private void write(TypeElement root, OutputFile output) throws IOException {
        FileObject file = output.isSource()
                ? environment.getFiler().createSourceFile(output.name(), root)
                : createResource(root, ManifestSyntax.FOLDER + "/" + output.name());
        // A source file is in the compiler's encoding.
        try (Writer out =
                output.isSource() ? file.openWriter() : new OutputStreamWriter(file.openOutputStream(), UTF_8)) {
            out.write(output.text());
        }
    }

    private FileObject createResource(TypeElement root, String name) throws IOException {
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
