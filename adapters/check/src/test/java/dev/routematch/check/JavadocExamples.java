package dev.routematch.check;

import java.nio.file.Path;
import org.springframework.context.ApplicationContext;

/** The code of this module's Javadoc examples, to be compiled. The processor's {@code JavadocTest} compares the two. */
final class JavadocExamples {
    private JavadocExamples() {}

    static void publishedUrlsStillWork(ApplicationContext app) {
        PublishedUrls.of(app).verify(Path.of("routes/app.urls"));
    }
}
