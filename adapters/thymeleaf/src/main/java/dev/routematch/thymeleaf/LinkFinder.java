package dev.routematch.thymeleaf;

import dev.routematch.RouteInfo;
import dev.routematch.check.link.Findings;
import dev.routematch.check.link.Link;
import dev.routematch.check.link.Marks;
import dev.routematch.check.link.Place;
import dev.routematch.check.link.Submission;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.LinkExpression;
import org.thymeleaf.standard.expression.VariableExpression;

/** Finds the links and the calls on links objects in the templates. */
final class LinkFinder {
    /** A gap for a script or a client-side template to fill: {@code {id}}, {@code {{id}}} or {@code ${id}}. */
    private static final Pattern GAP = Pattern.compile("[$*#]?\\{+[^{}]*}+");

    /** One of those that was meant for Thymeleaf: it has single braces, holds no JSON, and is not in the anchor. */
    private static final Pattern UNFILLED = Pattern.compile("[^#]*?((?<!\\{)[$*#]?\\{[^{}\":]+}(?!}))");

    /** Equal texts share one parsed expression, so it takes the place to tell them apart. */
    private record Occurrence(Place place, IStandardExpression expression) {}

    /** A link without its text. */
    private record Use(Place place, Submission submission, boolean partial) {}

    private final ExpressionReader expressions;
    private final Fragments fragments;
    private final LinksObjects linksObjects;
    private final Findings findings;

    /** The link expressions that were judged as the URL of an attribute. The others are only mentioned. */
    private final Set<Occurrence> followed = new HashSet<>();

    private final Map<Element, Visibility> visibility = new HashMap<>();

    LinkFinder(ExpressionReader expressions, Fragments fragments, LinksObjects linksObjects, Findings findings) {
        this.expressions = expressions;
        this.fragments = fragments;
        this.linksObjects = linksObjects;
        this.findings = findings;
    }

    void read(Map<TemplateFile, Element> templates) {
        templates.forEach((file, root) -> visibility.putAll(Visibility.of(file, root, fragments)));
        templates.forEach((file, root) -> {
            Submissions submissions = new Submissions(root, texts(root, Map.of()));
            rendered(root).forEach(element -> readUrlAttributes(file, element, submissions));
        });
        templates.forEach((file, root) -> rendered(root).forEach(element -> readExpressions(file, element)));
    }

    private Stream<Element> rendered(Element root) {
        return root.all().stream().filter(element -> visibility.get(element) != Visibility.DROPPED);
    }

    private void readUrlAttributes(TemplateFile file, Element element, Submissions submissions) {
        for (Attribute attribute : element.attributes) {
            boolean plain = attribute.dialect().equals(Attribute.PLAIN);
            if (!Submissions.holdsUrl(attribute.name())
                    || !(plain || attribute.dialect().equals(Attribute.TH))
                    || attribute.value().isBlank()) {
                continue;
            }
            IStandardExpression expression = attribute.expression();
            if (element.attribute(Attribute.TH, "replace") != null || (plain && isOverridden(element, attribute))) {
                follow(attribute.place(), expression);
                continue;
            }
            Submission submission = submissions.of(element, attribute.name());
            if (submission == null) {
                continue;
            }
            String doubt = callsIn(element, attribute).anyMatch(call -> call.byKey)
                    ? LinksCall.OWN_MODEL
                    : submissions.doubtAbout(element, attribute);
            Findings into = findingsOf(element, doubt, plain);
            if (plain) {
                submit(file, ExpressionText.of(attribute.value()), new Use(attribute.place(), submission, false), into);
            } else if (expression == null
                    && ExpressionReader.preprocessing(attribute.value()).isEmpty()) {
                into.fault(attribute.place(), "Thymeleaf cannot parse this expression.");
            } else if (expression == null) {
                into.unjudged(attribute.place(), "It does not parse until it is preprocessed.");
            } else if (!readAtCalls(file, element, expression, submission)) {
                List<ExpressionText> texts = texts(element, Map.of()).of(expression);
                for (ExpressionText text : texts) {
                    // A condition may pick another element for some of a variable's values, and so another method.
                    boolean picked = texts.size() > 1
                            && text.origin() != null
                            && Visibility.isConditional(element, text.origin().element());
                    submit(
                            file,
                            text,
                            new Use(attribute.place(), picked ? Submission.UNKNOWN : submission, false),
                            into);
                }
            }
            follow(attribute.place(), expression);
        }
    }

    /** Whether the attribute is only a prototype, beside {@code th:href}, Vue's {@code :href} or the like. */
    private static boolean isOverridden(Element element, Attribute plain) {
        return element.has(other -> other.name().equals(plain.name())
                && !other.dialect().equals(Attribute.PLAIN)
                && !other.dialect().equals(Attribute.VARIABLE));
    }

    /**
     * If the URL starts with a parameter of the fragment around it, reads the argument of each call, at that call.
     *
     * @return whether there was such a call
     */
    private boolean readAtCalls(TemplateFile file, Element element, IStandardExpression url, Submission submission) {
        String variable = element.closest(Element::isFragment) == null ? null : expressions.leadingVariable(url);
        if (variable == null) {
            return false;
        }
        List<Fragments.Argument> arguments =
                fragments.argumentsFor(variable, element, caller -> visibility.get(caller) != Visibility.DROPPED);
        for (Fragments.Argument argument : arguments) {
            Fragments.Call call = argument.call();
            follow(call.place(), argument.value());
            // A condition may pick another element for some arguments, and so another method.
            Use use = new Use(call.place(), argument.conditional() ? Submission.UNKNOWN : submission, false);
            Findings into = findingsOf(call.caller(), Visibility.excuse(element), false);
            List<ExpressionText> given = texts(argument.scope(), Map.of()).of(argument.value());
            texts(element, Map.of(variable, given)).of(url).forEach(text -> submit(file, text, use, into));
        }
        return !arguments.isEmpty();
    }

    private void follow(Place place, @Nullable IStandardExpression url) {
        if (url != null) {
            ExpressionReader.leading(url).forEach(part -> followed.add(new Occurrence(place, part)));
        }
    }

    /** Checks what Thymeleaf would refuse and the calls on links objects, and reads the links that are no attribute's URL. */
    private void readExpressions(TemplateFile file, Element element) {
        for (Attribute attribute : element.attributes) {
            if (attribute.expression() == null) {
                continue;
            }
            Place place = attribute.place();
            Findings into = findingsOf(element, null, false);
            if (element.attribute(Attribute.TH, "replace") == null || Fragments.inserts(attribute)) {
                Restrictions.in(attribute, expressions)
                        .ifPresent(refused -> into.fault(
                                place,
                                "Thymeleaf refuses to evaluate ${" + refused
                                        + "} in a link. Give the value to the model, or to a variable of th:with."));
            }
            for (IStandardExpression part : ExpressionReader.all(attribute.expression())) {
                if (part instanceof LinkExpression && !followed.contains(new Occurrence(place, part))) {
                    follow(place, part);
                    texts(element, Map.of())
                            .of(part)
                            .forEach(text -> submit(file, text, new Use(place, Submission.UNKNOWN, true), into));
                }
            }
            callsIn(element, attribute).forEach(call -> call.report(into, place));
        }
    }

    private Stream<LinksCall> callsIn(Element element, Attribute attribute) {
        if (!linksObjects.areNamedIn(attribute.value())) {
            return Stream.empty();
        }
        return ExpressionReader.all(attribute.expression()).stream()
                .flatMap(part -> part instanceof VariableExpression variable
                        ? linksObjects.callsIn(expressions.parseSpel(variable), name -> fragments.hides(element, name))
                        : Stream.empty());
    }

    /** Hands over one text that a link can have. */
    private void submit(TemplateFile file, ExpressionText text, Use use, Findings into) {
        Place place = use.place();
        if (text.origin() != null) {
            Attribute declaration = text.origin().attribute();
            follow(declaration.place(), declaration.expression());
            if (!declaration.place().position().equals(place.position())) {
                place = new Place(
                        place.file(),
                        place.line(),
                        place.written() + ", with " + declaration.name() + " from "
                                + declaration.place().position());
            }
        }
        boolean built = text.value().startsWith(Marks.CONTEXT);
        Matcher gap = UNFILLED.matcher(text.value());
        Link link = new Link(place, GAP.matcher(text.value()).replaceAll(Marks.ANY), use.submission(), use.partial());
        if (built && !file.standardLinks()) {
            into.doubting("The application's own link builder writes it.").link(link);
        } else if (built && !use.partial() && gap.lookingAt()) {
            into.fault(
                    place,
                    gap.group(1).startsWith("{")
                            ? "No parameter of the link fills in " + gap.group(1) + "."
                            : "Thymeleaf does not evaluate " + gap.group(1)
                                    + " there. Put the path between bars: @{|...|}.");
        } else if (text.route() == null || isSentAsDeclared(text.route(), use.submission())) {
            into.link(link);
        } else {
            String mismatch = "It is a link for " + text.route() + ", and this element sends "
                    + String.join(" or ", new TreeSet<>(use.submission().overridden())) + ".";
            if (use.submission().scripted()) {
                into.warning(place, mismatch + " It works only if a script sends it.");
            } else {
                into.fault(place, mismatch);
            }
        }
    }

    private static boolean isSentAsDeclared(RouteInfo route, Submission submission) {
        return submission.equals(Submission.UNKNOWN)
                || route.methods().stream()
                        .anyMatch(method -> method.equals("*")
                                || submission.methods().contains(method)
                                || submission.overridden().contains(method));
    }

    /** Where an element's findings go. If there is a doubt about it, none of them is a fault. */
    private Findings findingsOf(Element element, @Nullable String givenDoubt, boolean plain) {
        String doubt = Visibility.excuse(element);
        // An expression was written to be evaluated, unless it dresses up a prototype.
        if (doubt == null
                && visibility.get(element) == Visibility.MAYBE
                && (plain || element.closest(around -> around.name.equals("head")) != null)) {
            doubt = "It may be sample markup.";
        }
        doubt = doubt == null ? givenDoubt : doubt;
        return doubt == null ? findings : findings.doubting(doubt);
    }

    private Texts texts(Element element, Map<String, List<ExpressionText>> arguments) {
        return new Texts(expressions, linksObjects, fragments, element, null, arguments);
    }
}
