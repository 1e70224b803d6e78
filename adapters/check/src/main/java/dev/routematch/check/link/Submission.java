package dev.routematch.check.link;

import java.util.List;
import java.util.Set;

/**
 * How a link is requested, as far as the place where it stands tells.
 *
 * @param methods the link is good if one of these is taken
 * @param overridden the methods that hold instead if the application reads a form's {@code _method}
 * @param form whether the fields are a form's, which go in the body of a POST and replace the query of a GET
 * @param fields each as an escaped {@code key=value}
 * @param open whether it may send parameters that the place does not show
 * @param scripted whether a script may send it instead, with any method
 */
public record Submission(
        Set<String> methods,
        Set<String> overridden,
        boolean form,
        List<String> fields,
        boolean open,
        boolean scripted) {
    /** The methods that a page can ask for. */
    public static final List<String> METHODS = List.of("GET", "POST", "PUT", "PATCH", "DELETE");

    public static final Submission GET = of("GET", false);

    /** For a link whose use is out of sight, such as one in a script. */
    public static final Submission UNKNOWN =
            new Submission(Set.copyOf(METHODS), Set.copyOf(METHODS), false, List.of(), true, false);

    /** A request with no fields. */
    public static Submission of(String method, boolean open) {
        return new Submission(Set.of(method), Set.of(method), false, List.of(), open, false);
    }

    /** The same, where a script may take over. It may then add parameters too. */
    public Submission byScript() {
        return new Submission(methods, overridden, form, fields, true, true);
    }
}
