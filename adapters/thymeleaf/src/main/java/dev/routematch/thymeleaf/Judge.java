package dev.routematch.thymeleaf;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Decides what is said of one link: whether it is local, has the context path once, and leads somewhere. */
final class Judge {
    private static final Pattern ELSEWHERE = Pattern.compile("(?s)([a-zA-Z][a-zA-Z0-9+.-]*:|//|#).*|");
    private static final Pattern WHOLLY_DYNAMIC = Pattern.compile("[/" + Marks.ANY + "]*");

    /** A gap for a script or a client-side template to fill: {@code {id}}, {@code {{id}}} or {@code ${id}}. */
    private static final Pattern GAP = Pattern.compile("[$*#]?\\{+[^{}]*}+");

    private final Site site;
    private final String contextPath;
    private final List<PathShape> ignored;

    Judge(Site site, String contextPath, List<String> ignored) {
        this.site = site;
        this.contextPath = contextPath;
        this.ignored = ignored.stream().map(PathShape::ofSpring).toList();
    }

    /** The verdict, or null if there is nothing to say: the link leads off the site, or a links object makes it. */
    @Nullable
    Verdict judge(Link link) {
        String text = link.text().strip();
        int contexts = 0;
        for (; Marks.startsWith(text, Marks.CONTEXT); text = text.substring(1)) {
            contexts++;
        }
        boolean mounted = Marks.startsWith(text, Marks.MOUNTED_LINK);
        if (!contextPath.isEmpty() && contexts + (mounted ? 1 : 0) > 1) {
            return Verdict.fault("It has the context path " + contextPath + " twice. Leave out the @{...} around a link"
                    + " that has it already.");
        }
        if (mounted || Marks.startsWith(text, Marks.BARE_LINK)) {
            return mounted || contexts > 0
                    ? null
                    : Verdict.warning("This links object prints no context path, and so leaves out " + contextPath
                            + ". Give its constructor the href method of the Links bean.");
        }
        if (ELSEWHERE.matcher(text).matches()) {
            return null;
        }
        boolean fromServer = Marks.startsWith(text, Marks.SERVER);
        if (text.startsWith(Marks.ANY + "/")) {
            return judgeEnding(link, text.substring(1).split("[?#]", 2)[0]);
        }
        if (!text.startsWith("/") && !fromServer) {
            return Verdict.unchecked(
                    Marks.isDynamic(text.substring(0, 1)) ? "Its start is dynamic." : "It is relative.");
        }
        Matcher gap = GAP.matcher(fromServer ? text.substring(1) : text);
        String url = gap.replaceAll(String.valueOf(Marks.ANY)).split("#", 2)[0];
        Request request = Request.of(url, link.submission());
        if (contexts == 0 && (fromServer || !contextPath.isEmpty())) {
            return judgeFromServerRoot(link, request, fromServer);
        }
        Verdict verdict = judge(link, request);
        gap.reset();
        return contexts > 0 && !link.mentioned() && verdict.kind() == Verdict.Kind.GOOD && gap.find()
                ? unfilled(gap.group())
                : verdict;
    }

    /**
     * Of {@code ${owner.id}/edit} only the end is known. Some path should end so, but as the start may be another site,
     * it is no fault if none does. A file's name is not judged at all, since that start is often a CDN.
     */
    private Verdict judgeEnding(Link link, String ending) {
        Request request = Request.of(ending, Submission.UNKNOWN);
        if (WHOLLY_DYNAMIC.matcher(request.path()).matches() || ending.contains(".") || link.mentioned()) {
            return Verdict.unchecked("Its start is dynamic.");
        }
        if (site.hasPathEndingAs(request)) {
            return Verdict.GOOD;
        }
        Verdict asWholePath = judge(link, request);
        return asWholePath.isFault()
                ? Verdict.warning("No path of this application ends in " + Marks.show(request.path()) + ".")
                : asWholePath;
    }

    /** A script may fill in {@code {id}}, but <code>@{/a/${id}}</code> is a mistake for sure. */
    private static Verdict unfilled(String gap) {
        return gap.startsWith("{")
                ? Verdict.warning("No parameter of the link fills in " + gap + ".")
                : Verdict.fault("Thymeleaf does not evaluate " + gap + " there. Put the path between bars: @{|...|}.");
    }

    /** Outside the context path, another application may serve it. It is a fault only if it is meant for this one. */
    private Verdict judgeFromServerRoot(Link link, Request request, boolean onPurpose) {
        Request within = contextPath.isEmpty() ? null : Site.under(contextPath, request);
        Verdict verdict =
                within == null ? Verdict.unchecked("It leads outside the context path.") : judge(link, within);
        if (!onPurpose && (within == null || verdict.isFault())) {
            Verdict.Kind ifInside = judge(link, request).kind();
            if (ifInside == Verdict.Kind.GOOD || ifInside == Verdict.Kind.WARNING || ifInside == Verdict.Kind.REFUSED) {
                return Verdict.fault(
                        "It leaves out the context path " + contextPath + ". Write it as @{...} in a th: attribute.");
            }
        }
        return verdict;
    }

    private Verdict judge(Link link, Request request) {
        String path = request.path();
        if (request.isDynamic() && WHOLLY_DYNAMIC.matcher(path).matches()) {
            return Verdict.unchecked("Its whole path is dynamic.");
        }
        Verdict verdict = site.answer(request);
        if (verdict.kind() != Verdict.Kind.GOOD && ignored.stream().anyMatch(pattern -> pattern.fits(path))) {
            return Verdict.unchecked("It is listed in " + TemplateCheck.IGNORE + ".");
        }
        if (verdict.isFault() && link.mentioned() && request.query().isEmpty()) {
            if (path.equals("/")) {
                return Verdict.unchecked("It may be the start of any link.");
            }
            boolean endsInWord = Character.isLetterOrDigit(path.charAt(path.length() - 1));
            Verdict continued = site.answer(request.withPath(path + (endsInWord ? "/" : "") + Marks.ANY));
            verdict = continued.isFault() ? verdict : continued;
        }
        return verdict.isFault() ? explain(verdict, link.submission(), request) : verdict;
    }

    /** Adds to a bare "not found" the other methods that the path has, and the nearest thing that is served. */
    private Verdict explain(Verdict fault, Submission submission, Request request) {
        if (fault.kind() != Verdict.Kind.NOT_FOUND) {
            return fault;
        }
        List<String> others = Request.METHODS.stream()
                .filter(method -> !site.answer(new Request(Set.of(method), request.path(), "", true, ""))
                        .isFault())
                .toList();
        String asked = submission.unreadMethod();
        if (asked != null && others.contains(asked)) {
            return Verdict.fault("Nothing takes " + request + ". The form asks for " + asked
                    + ", which needs spring.mvc.hiddenmethod.filter.enabled=true.");
        }
        return Verdict.fault("Nothing takes " + request + "."
                + (others.isEmpty() ? "" : " That path takes only " + String.join(", ", others) + ".")
                + site.nearest(request)
                        .map(nearest -> " The nearest is " + nearest + ".")
                        .orElse(""));
    }
}
