package dev.routematch.processor.internal.emit;

import com.palantir.javapoet.ClassName;
import dev.routematch.processor.internal.model.RouterModel;

/**
 * A file that an output wants written.
 *
 * @param name a source file's qualified class name, or a resource's name in the folder of the manifests
 */
public record OutputFile(boolean isSource, String name, String text) {
    public static OutputFile source(ClassName type, String text) {
        return new OutputFile(true, type.canonicalName(), text);
    }

    /** A file beside the manifest, named after the router's root. */
    public static OutputFile resource(RouterModel router, String suffix, String text) {
        return new OutputFile(false, router.root().canonicalName() + suffix, text);
    }
}
