package dev.routematch.check.verdict;

import dev.routematch.check.link.Link;
import dev.routematch.check.link.Marks;
import dev.routematch.check.link.Submission;
import dev.routematch.check.server.Endpoint;
import dev.routematch.check.server.Request;
import dev.routematch.check.server.Server;
import dev.routematch.check.server.Shape;
import dev.routematch.check.verdict.Verdict.Kind;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decides what is said of one link: whether it is local, has the context path once, and leads somewhere. */
final class LinkJudge {
    private static final Pattern WHOLLY_DYNAMIC = Pattern.compile("(?:/|" + Marks.MARK + ")*+");
    private static final Verdict DYNAMIC_START = Verdict.unjudged("Its start is dynamic.");

    private record Question(String text, Submission submission, boolean partial) {}

    private final Server server;
    private final String contextPath;
    private final boolean readsMethodField;
    private final MissExplainer misses;
    private final List<Shape> ignored;
    private final Map<Question, Optional<Verdict>> verdicts = new HashMap<>();

    LinkJudge(Server server, List<String> ignored) {
        this.server = server;
        this.contextPath = server.contextPath();
        this.readsMethodField = server.readsMethodField();
        this.misses = new MissExplainer(server);
        this.ignored = ignored.stream().map(Shape::of).toList();
    }

    /** There is no verdict on a link that leads off the site. */
    Optional<Verdict> judge(Link link) {
        String text = link.text().strip();
        return verdicts.computeIfAbsent(
                new Question(text, link.submission(), link.partial()),
                question -> Marks.ELSEWHERE.matcher(text).matches()
                        ? Optional.empty()
                        : Optional.of(judgeLocal(link, text)));
    }

    /** It is a fault if the method has paths, and none has the variable. */
    Optional<Verdict> judgeVariable(Method handler, String name) {
        List<Shape> paths = server.catalogue().pathsOf(handler);
        return paths.isEmpty()
                        || paths.stream().anyMatch(path -> path.variable(name).isPresent())
                ? Optional.empty()
                : Optional.of(Verdict.fault("Nothing fills in {" + name + "}. The path of its method is "
                        + paths.get(0).pattern() + "."));
    }

    /** Whether a link has an endpoint's method and path. A literal link that works is taken to mean what takes it. */
    boolean isWrittenFor(Link link, Endpoint endpoint) {
        String text = link.text().strip().replaceFirst("^" + Marks.MARK + "(?=/)", "");
        Optional<Verdict> verdict = judge(link);
        if (verdict.isEmpty() || !text.startsWith("/")) {
            return false;
        }
        LinkTarget target = targetOf(text, link.submission());
        String path = Objects.requireNonNullElse(Request.under(contextPath, target.path()), target.path());
        return target.isAllowedBy(endpoint)
                && (target.isDynamic() || !verdict.get().is(Kind.GOOD))
                && new LinkPath(path)
                        .fill(endpoint.shape(), false)
                        .filter(filling -> !filling.spelled())
                        .isPresent();
    }

    private Verdict judgeLocal(Link link, String text) {
        if (text.startsWith(Marks.ANY + "/")) {
            return judgeEnding(link, targetOf(text.substring(1), Submission.UNKNOWN));
        }
        boolean inContext = text.startsWith(Marks.CONTEXT);
        boolean fromServer = text.startsWith(Marks.SERVER);
        String url = (inContext || fromServer ? text.substring(1) : text).replace(Marks.CONTEXT, contextPath);
        if (!url.startsWith("/")) {
            return Marks.MARK.matcher(text).lookingAt() ? DYNAMIC_START : Verdict.unjudged("It is relative.");
        }
        // Something may yet give the last key its value.
        LinkTarget target = targetOf(link.partial() && url.endsWith("=") ? url + Marks.ANY : url, link.submission());
        return inContext || (contextPath.isEmpty() && !fromServer)
                ? judge(link, target)
                : judgeFromServerRoot(link, target, fromServer);
    }

    private LinkTarget targetOf(String url, Submission submission) {
        return LinkTarget.of(url, submission, readsMethodField);
    }

    /**
     * Of a link with a dynamic start only the end is known. Some path should end so, but as the start may be another
     * site, it is no fault if none does. A file's name is not judged at all, since that start is often a CDN.
     */
    private Verdict judgeEnding(Link link, LinkTarget ending) {
        if (WHOLLY_DYNAMIC.matcher(ending.path()).matches() || ending.path().contains(".") || link.partial()) {
            return DYNAMIC_START;
        }
        LinkPath path = new LinkPath(ending.path());
        if (server.catalogue().handlers().stream().anyMatch(handler -> path.ends(handler.shape()))) {
            return Verdict.GOOD;
        }
        Verdict asWholePath = judge(link, ending);
        return asWholePath.isFault()
                ? Verdict.warning("No path of this application ends in " + ending + ".")
                : asWholePath;
    }

    /** Outside the context path, another application may serve it. It is a fault only if it is meant for this one. */
    private Verdict judgeFromServerRoot(Link link, LinkTarget target, boolean onPurpose) {
        String within = contextPath.isEmpty() ? null : Request.under(contextPath, target.path());
        Verdict verdict = within == null
                ? Verdict.unjudged("It leads outside the context path.")
                : judge(link, target.withPath(within));
        boolean meantForThisOne = !onPurpose
                && (within == null || verdict.isFault())
                && !link.submission().scripted()
                && !isIgnored(target)
                && judge(link, target.sentBy(target.methods())).is(Kind.GOOD);
        return meantForThisOne ? Verdict.fault("It leaves out the context path " + contextPath + ".") : verdict;
    }

    private Verdict judge(Link link, LinkTarget target) {
        String path = target.path();
        if (target.isDynamic() && WHOLLY_DYNAMIC.matcher(path).matches()) {
            return Verdict.unjudged("Its whole path is dynamic.");
        }
        Verdict verdict = LinkTrial.of(server, target, link.partial());
        if (!verdict.is(Kind.GOOD) && isIgnored(target)) {
            return Verdict.unjudged("It is listed in routematch.templates.ignore.");
        }
        if (verdict.isFault() && link.partial() && target.query().isEmpty()) {
            if (path.equals("/")) {
                return Verdict.unjudged("It may be the start of any link.");
            }
            boolean endsInWord = Character.isLetterOrDigit(path.charAt(path.length() - 1));
            Verdict continued = LinkTrial.of(
                    server,
                    target.withPath(path + (endsInWord ? "/" : "") + Marks.ANY).sentBy(target.methods()),
                    true);
            verdict = continued.isFault() ? verdict : continued;
        }
        if (verdict.isFault() && link.submission().scripted()) {
            verdict = judgeScripted(target, verdict);
        }
        return verdict.is(Kind.MISS) ? misses.explain(target, link.submission()) : verdict;
    }

    /** A script may send it with another method, and with other parameters. */
    private Verdict judgeScripted(LinkTarget target, Verdict fault) {
        List<String> others = misses.otherMethods(target);
        if (!others.isEmpty()) {
            return Verdict.warning((fault.is(Kind.MISS) ? "Nothing takes " + target + "." : fault.text())
                    + " It works only if a script sends it as " + String.join(" or ", others) + ".");
        }
        Verdict anyhow = LinkTrial.of(server, target.sentBy(Submission.METHODS), false);
        return anyhow.isFault() || anyhow.is(Kind.GOOD) ? fault : anyhow;
    }

    private boolean isIgnored(LinkTarget target) {
        LinkPath path = new LinkPath(target.path());
        return ignored.stream().anyMatch(pattern -> path.fill(pattern, false).isPresent());
    }
}
