package dev.routematch.thymeleaf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.expression.spel.ast.PropertyOrFieldReference;
import org.thymeleaf.standard.expression.IStandardExpression;
import org.thymeleaf.standard.expression.LinkExpression;
import org.thymeleaf.standard.expression.VariableExpression;

/** Finds the links and the calls on links objects in the templates, and has each one judged. */
final class LinkFinder {
    /** Equal texts share one parsed expression, so it takes the place to tell them apart. */
    private record Occurrence(Place place, IStandardExpression expression) {}

    private final Expressions expressions;
    private final Fragments fragments;
    private final LinksObjects linksObjects;
    private final Judge judge;
    private final Report report;

    /** The link expressions that were judged as the URL of an attribute. The others are only mentioned. */
    private final Set<Occurrence> followed = new HashSet<>();

    private final Map<Element, Visibility> visibility = new HashMap<>();

    LinkFinder(Expressions expressions, Fragments fragments, LinksObjects linksObjects, Judge judge, Report report) {
        this.expressions = expressions;
        this.fragments = fragments;
        this.linksObjects = linksObjects;
        this.judge = judge;
        this.report = report;
    }

    void check(Map<TemplateFile, Element> templates, boolean readsMethodField) {
        templates.forEach((file, root) -> visibility.putAll(Visibility.of(file, root, fragments)));
        templates.forEach((file, root) -> {
            Submissions submissions = new Submissions(root, texts(root, Map.of()), readsMethodField);
            rendered(root).forEach(element -> checkUrlAttributes(file, element, submissions));
        });
        templates.forEach((file, root) -> rendered(root).forEach(element -> checkExpressions(file, element)));
    }

    private Stream<Element> rendered(Element root) {
        return root.all().stream().filter(element -> visibility.get(element) != Visibility.DROPPED);
    }

    private void checkUrlAttributes(TemplateFile file, Element element, Submissions submissions) {
        for (Attribute attribute : element.attributes) {
            boolean plain = attribute.dialect().equals(Attribute.PLAIN);
            if (!Submissions.holdsUrl(attribute.name())
                    || !(plain || attribute.dialect().equals(Attribute.TH))
                    || attribute.value().isBlank()) {
                continue;
            }
            if (element.attribute(Attribute.TH, "replace") != null || (plain && isOverridden(element, attribute))) {
                follow(attribute.place(), attribute.expression());
                continue;
            }
            Submission submission = submissions.of(element, attribute.name());
            if (submission == null) {
                continue;
            }
            IStandardExpression expression = attribute.expression();
            if (plain) {
                String doubt = visibility.get(element) == Visibility.MAYBE ? "It may be sample markup." : null;
                submit(file, element, new Link(attribute.place(), attribute.value(), submission, false), doubt);
            } else if (expression == null) {
                report.add(
                        attribute.place(),
                        Expressions.preprocessing(attribute.value()).isEmpty()
                                ? Verdict.fault("Thymeleaf cannot parse this expression.")
                                : Verdict.unchecked("It does not parse until it is preprocessed."));
            } else if (!checkAtCalls(file, element, expression, submission)) {
                boolean extended = element.attribute(Attribute.EXTENDED, attribute.name()) != null;
                for (String text : texts(element, Map.of()).of(expression)) {
                    Link link = new Link(attribute.place(), text, submission, false);
                    submit(file, element, link, extended ? "Another attribute extends it." : null);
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
     * If the URL is a parameter of the fragment around it, checks the argument of each call, at that call.
     *
     * @return whether there was such a call
     */
    private boolean checkAtCalls(TemplateFile file, Element element, IStandardExpression url, Submission submission) {
        String variable = wholeVariable(url instanceof LinkExpression link ? link.getBase() : url);
        if (variable == null) {
            return false;
        }
        List<Argument> arguments = argumentsFor(variable, element, false, new HashSet<>());
        for (Argument argument : arguments) {
            follow(argument.call.place(), argument.value);
            // A condition may pick another element for some arguments, and so another method.
            Submission use = argument.conditional ? Submission.UNKNOWN : submission;
            List<String> given = texts(argument.call.caller(), Map.of()).of(argument.value);
            for (String text : texts(element, Map.of(variable, given)).of(url)) {
                Link link = new Link(argument.call.place(), text, use, false);
                submit(file, argument.call.caller(), link, settingsDoubt(element));
            }
        }
        return !arguments.isEmpty();
    }

    private record Argument(Fragments.Call call, IStandardExpression value, boolean conditional) {}

    /** What the calls give for a parameter of the fragment around an element, also by way of other fragments. */
    private List<Argument> argumentsFor(String variable, Element element, boolean conditional, Set<Element> entered) {
        Element fragment = element.closest(around -> around.attribute(Attribute.TH, "fragment") != null);
        if (fragment == null || element.declares(variable) || !entered.add(fragment)) {
            return List.of();
        }
        boolean guarded = conditional
                || element.closest(around -> around == fragment.parent || Visibility.isConditional(around))
                        != fragment.parent;
        List<Argument> arguments = new ArrayList<>();
        for (Fragments.Call call : fragments.callsOf(fragment)) {
            IStandardExpression value = call.arguments().get(variable);
            if (value != null && visibility.get(call.caller()) != Visibility.DROPPED) {
                String passedOn = wholeVariable(value);
                List<Argument> outer =
                        passedOn == null ? List.of() : argumentsFor(passedOn, call.caller(), guarded, entered);
                arguments.addAll(outer.isEmpty() ? List.of(new Argument(call, value, guarded)) : outer);
            }
        }
        entered.remove(fragment);
        return arguments.stream().distinct().toList();
    }

    /** The name in {@code ${name}} or {@code __${name}__}, if that is the whole expression. */
    private @Nullable String wholeVariable(IStandardExpression expression) {
        if (expression instanceof VariableExpression variable) {
            return expressions.parseSpel(variable) instanceof PropertyOrFieldReference name ? name.getName() : null;
        }
        Matcher preprocessed =
                Expressions.PREPROCESSED.matcher(Objects.requireNonNullElse(Expressions.literal(expression), ""));
        return preprocessed.matches() ? preprocessed.group(1) : null;
    }

    private void follow(Place place, @Nullable IStandardExpression url) {
        if (url != null) {
            Expressions.leading(url).forEach(part -> followed.add(new Occurrence(place, part)));
        }
    }

    /** Checks the calls on links objects, and the link expressions that are the URL of no attribute. */
    private void checkExpressions(TemplateFile file, Element element) {
        for (Attribute attribute : element.attributes) {
            for (IStandardExpression part : Expressions.all(attribute.expression())) {
                if (part instanceof LinkExpression && !followed.contains(new Occurrence(attribute.place(), part))) {
                    follow(attribute.place(), part);
                    for (String text : texts(element, Map.of()).of(part)) {
                        submit(file, element, new Link(attribute.place(), text, Submission.UNKNOWN, true), null);
                    }
                } else if (part instanceof VariableExpression variable) {
                    linksObjects
                            .check(expressions.parseSpel(variable), name -> hides(element, name))
                            .forEach(verdict -> report.add(attribute.place(), verdict));
                }
            }
        }
    }

    private void submit(TemplateFile file, Element element, Link link, @Nullable String givenDoubt) {
        Verdict verdict = judge.judge(link);
        if (verdict == null) {
            return;
        }
        String doubt = givenDoubt != null ? givenDoubt : settingsDoubt(element);
        if (!file.standardLinks() && Marks.startsWith(link.text(), Marks.CONTEXT)) {
            doubt = "The application's own link builder writes it.";
        }
        report.add(link.place(), doubt == null ? verdict : Verdict.unchecked(doubt));
    }

    private static @Nullable String settingsDoubt(Element element) {
        return Visibility.dependsOnSettings(element) ? "A bean decides whether it is shown." : null;
    }

    private Texts texts(Element element, Map<String, List<String>> variables) {
        return new Texts(expressions, node -> linksObjects.markOf(node, name -> hides(element, name)), variables);
    }

    /** Whether the template gives this name a meaning of its own at the element. */
    private boolean hides(Element element, String name) {
        return element.declares(name)
                || element.closest(around -> fragments.parameters(around).contains(name)
                                || fragments.callsOf(around).stream()
                                        .anyMatch(call -> call.arguments().containsKey(name)))
                        != null;
    }
}
