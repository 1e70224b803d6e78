package dev.routematch.check.verdict;

import dev.routematch.check.link.Submission;
import dev.routematch.check.server.Catalogue;
import dev.routematch.check.server.Endpoint;
import dev.routematch.check.server.Request;
import dev.routematch.check.server.Server;
import dev.routematch.check.server.Shape;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Explains a link that nothing takes. */
final class MissExplainer {
    private static final Pattern FILE = Pattern.compile("\\.[a-zA-Z][a-zA-Z0-9]*$");
    private static final String WEBJARS = "/webjars/";

    private final Server server;
    private final Catalogue catalogue;

    MissExplainer(Server server) {
        this.server = server;
        this.catalogue = server.catalogue();
    }

    Verdict explain(LinkTarget target, Submission submission) {
        String contextPath = server.contextPath();
        if (!contextPath.isEmpty() && Request.under(contextPath, target.path()) != null) {
            return Verdict.fault("It has the context path " + contextPath + " twice.");
        }
        LinkPath path = new LinkPath(target.path());
        Optional<Endpoint> nearest = Stream.concat(catalogue.handlers().stream(), filesNear(target))
                .map(endpoint -> new Near(endpoint, path.distance(endpoint.shape()), !target.isAllowedBy(endpoint)))
                .min(Comparator.comparingDouble(Near::distance)
                        .thenComparing(Near::otherMethod)
                        .thenComparing(near -> near.endpoint.toString()))
                .map(Near::endpoint);
        // A pattern with no word of its own is like any path, and so explains none.
        Optional<String> refusal = nearest.filter(endpoint -> target.isAllowedBy(endpoint)
                        && endpoint.shape().segments().stream().anyMatch(Shape.Segment::isLiteral))
                .flatMap(endpoint ->
                        path.refusalBy(endpoint.shape()).map(why -> endpoint + " refuses it: " + why + "."));
        if (refusal.isPresent()) {
            return Verdict.fault(refusal.get());
        }
        String folder = missingFolder(target);
        if (folder != null) {
            return new Verdict(
                    Verdict.Kind.NO_FOLDER,
                    "There are no static files in " + folder + ". A front-end build may not have run.");
        }
        List<String> others = otherMethods(target);
        if (!server.readsMethodField()
                && submission.overridden().size() == 1
                && others.containsAll(submission.overridden())) {
            return Verdict.fault("Nothing takes " + target + ". The form asks for "
                    + submission.overridden().iterator().next()
                    + ", which needs spring.mvc.hiddenmethod.filter.enabled=true.");
        }
        return Verdict.fault("Nothing takes " + target + "."
                + (others.isEmpty() ? "" : " That path takes only " + String.join(", ", others) + ".")
                + nearest.map(endpoint -> " The nearest is " + endpoint + ".").orElse(""));
    }

    private record Near(Endpoint endpoint, double distance, boolean otherMethod) {}

    /** The methods that the link does not have, and that something takes for its path. */
    List<String> otherMethods(LinkTarget target) {
        return Submission.METHODS.stream()
                .filter(method -> !target.methods().contains(method))
                .filter(method -> LinkTrial.of(server, target.sentBy(List.of(method)), false)
                        .is(Verdict.Kind.GOOD))
                .toList();
    }

    /** The outermost folder of a file that holds no file and no mapping. Another version of a webjar is no such folder. */
    private @Nullable String missingFolder(LinkTarget target) {
        if (!target.methods().contains("GET") || !FILE.matcher(target.path()).find()) {
            return null;
        }
        String own = target.folder();
        String missing = null;
        for (String folder = own; folder.length() > 1 && isMissing(folder); folder = parentOf(folder)) {
            missing = folder;
        }
        if (own.equals("/") && catalogue.servesFilesIn(own) && !catalogue.hasFolder(own)) {
            return own;
        }
        return missing != null && missing.matches(".*" + WEBJARS + "[^/]+/.+") ? null : missing;
    }

    private boolean isMissing(String folder) {
        LinkPath path = new LinkPath(folder);
        return catalogue.servesFilesIn(folder)
                && !catalogue.hasFolder(folder)
                && catalogue.handlers().stream().noneMatch(handler -> path.starts(handler.shape()));
    }

    /** For a file whose folder has none, the mistake may be in the folder's name. */
    private Stream<Endpoint> filesNear(LinkTarget target) {
        String folder = target.folder();
        while (FILE.matcher(target.path()).find() && folder.length() > 1 && !catalogue.hasFolder(folder)) {
            folder = parentOf(folder);
        }
        return catalogue.files(folder);
    }

    private static String parentOf(String folder) {
        return folder.substring(0, folder.lastIndexOf('/', folder.length() - 2) + 1);
    }
}
