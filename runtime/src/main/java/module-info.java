/** Turns a URL into a typed record, and a record back into a URL. */
@SuppressWarnings("module") // The module that it exports to is not on the module path when it compiles.
module dev.routematch {
    // Not transitive, or users would need it to compile. Public members that use it suppress the "exports" lint.
    requires static org.jspecify;
    // Only annotations with no arguments: for one with arguments, javac warns every user who lacks Jackson.
    requires static com.fasterxml.jackson.annotation;

    exports dev.routematch;
    exports dev.routematch.spi;
    exports dev.routematch.internal.text to
            dev.routematch.processor;
    exports dev.routematch.internal.syntax to
            dev.routematch.processor;
}
