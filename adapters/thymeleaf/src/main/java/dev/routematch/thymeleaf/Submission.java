package dev.routematch.thymeleaf;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a browser requests a link, as far as the element that holds it tells.
 *
 * @param methods the link is good if one of these is taken. None stands for any
 * @param form whether the fields are a form's, which go in the body of a POST and replace the query of a GET
 * @param fields each as an escaped {@code key=value}
 * @param open whether it may send parameters that the template does not show
 * @param unreadMethod what the form's {@code _method} asks for, if the application has no filter that reads it
 */
record Submission(
        Set<String> methods,
        boolean form,
        List<String> fields,
        boolean open,
        @Nullable String unreadMethod) {
    static final Submission GET = new Submission(Set.of("GET"), false, List.of(), false, null);

    /** For a link whose use is out of sight, such as one in a script. */
    static final Submission UNKNOWN = new Submission(Set.of(), false, List.of(), true, null);
}
