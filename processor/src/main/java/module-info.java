/** The annotation processor. As a module it runs from {@code --processor-module-path} too. */
@SuppressWarnings("requires-automatic") // JavaPoet and AutoService have fixed names, but no descriptors.
module dev.routematch.processor {
    requires com.palantir.javapoet;
    requires dev.routematch;
    requires transitive java.compiler;
    requires static com.google.auto.service;
    requires static jdk.compiler;
    requires static org.jspecify;

    exports dev.routematch.processor;

    provides javax.annotation.processing.Processor with
            dev.routematch.processor.OptionProcessor,
            dev.routematch.processor.RouteProcessor;
}
