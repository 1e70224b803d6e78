package dev.routematch.thymeleaf;

import dev.routematch.check.link.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.FragmentExpression;
import org.thymeleaf.standard.expression.IStandardExpression;

/** Knows which templates call which fragments, so that a link that is passed to one can be checked where it is used. */
final class Fragments {
    static final Set<String> INSERTING = Set.of("replace", "insert", "include");

    /** One call of a fragment, with the element that makes it and its arguments by name. */
    record Call(Place place, Element caller, Map<String, IStandardExpression> arguments) {}

    private final ExpressionReader expressions;
    private final Map<Element, List<Call>> calls = new HashMap<>();
    private final Map<String, Set<String>> selectors = new HashMap<>();
    private final Set<String> libraries = new HashSet<>();

    Fragments(Map<TemplateFile, Element> templates, ExpressionReader expressions) {
        this.expressions = expressions;
        Map<String, Element> declared = new HashMap<>();
        templates.forEach((file, root) -> {
            for (Element element : root.all()) {
                String signature = element.value(Attribute.TH, "fragment");
                if (!signature.isEmpty()) {
                    declared.putIfAbsent(file.name() + "::" + signature.split("[\\s(]", 2)[0], element);
                }
            }
        });
        templates.forEach((file, root) -> {
            for (Element element : root.all()) {
                for (Attribute attribute : element.attributes) {
                    for (IStandardExpression part : ExpressionReader.all(attribute.expression())) {
                        if (part instanceof FragmentExpression call) {
                            add(file, element, attribute.place(), call, declared);
                        }
                    }
                }
            }
        });
    }

    private void add(
            TemplateFile file, Element caller, Place place, FragmentExpression call, Map<String, Element> declared) {
        String written = call.getTemplateName() == null ? "this" : ExpressionReader.literal(call.getTemplateName());
        String selector = ExpressionReader.literal(call.getFragmentSelector());
        if (written == null || selector == null) {
            return;
        }
        String template = written.equals("this") ? file.name() : written.strip().replaceAll("^/|\\.html$", "");
        selectors.computeIfAbsent(template, name -> new HashSet<>()).add(selector.strip());
        if (!template.equals(file.name())) {
            libraries.add(template);
        }
        Element fragment = declared.get(template + "::" + selector.strip());
        if (fragment == null) {
            return;
        }
        List<String> parameters = parameters(fragment);
        List<Assignation> given = ExpressionReader.assignations(call.getParameters());
        Map<String, IStandardExpression> arguments = new HashMap<>();
        for (int i = 0; i < given.size(); i++) {
            boolean positional = call.hasSyntheticParameters() && i < parameters.size();
            String name = positional
                    ? parameters.get(i)
                    : ExpressionReader.literal(given.get(i).getLeft());
            if (name != null && given.get(i).getRight() != null) {
                arguments.put(name, given.get(i).getRight());
            }
        }
        calls.computeIfAbsent(fragment, element -> new ArrayList<>()).add(new Call(place, caller, arguments));
    }

    static boolean inserts(Attribute attribute) {
        return attribute.dialect().equals(Attribute.TH) && INSERTING.contains(attribute.name());
    }

    /** The names that an element's {@code th:fragment} declares. */
    private List<String> parameters(Element element) {
        String signature = element.value(Attribute.TH, "fragment");
        return signature.contains("(") ? expressions.parseParameters(signature) : List.of();
    }

    private List<Call> callsOf(Element fragment) {
        return calls.getOrDefault(fragment, List.of());
    }

    /**
     * What one call gives a variable of its fragment.
     *
     * @param scope the element whose variables the value sees
     * @param conditional whether a condition stands between the call and the variable's use
     */
    record Argument(Call call, IStandardExpression value, Element scope, boolean conditional) {}

    /** What the rendered calls give for a variable of the fragment around an element, also by way of other fragments. */
    List<Argument> argumentsFor(String variable, Element element, Predicate<Element> rendered) {
        return argumentsFor(variable, element, rendered, false, new HashSet<>());
    }

    private List<Argument> argumentsFor(
            String variable, Element element, Predicate<Element> rendered, boolean conditional, Set<Element> entered) {
        Element fragment = element.closest(Element::isFragment);
        if (fragment == null || element.variable(variable, null) != null || !entered.add(fragment)) {
            return List.of();
        }
        boolean guarded = conditional || Visibility.isConditional(element, fragment.parent);
        List<Argument> arguments = new ArrayList<>();
        for (Call call : callsOf(fragment)) {
            // Thymeleaf reads the call before the th:with beside it, which only what th:insert brings in can see.
            Element outside = Objects.requireNonNull(call.caller.parent);
            IStandardExpression value = call.arguments.get(variable);
            Element scope =
                    value == null && call.caller.attribute(Attribute.TH, "replace") == null ? call.caller : outside;
            if (value == null && scope.variable(variable, null) != null) {
                value = expressions.parse("${" + variable + "}");
            }
            if (value != null && rendered.test(call.caller)) {
                String passedOn = expressions.wholeVariable(value);
                List<Argument> outer =
                        passedOn == null ? List.of() : argumentsFor(passedOn, call.caller, rendered, guarded, entered);
                arguments.addAll(outer.isEmpty() ? List.of(new Argument(call, value, scope, guarded)) : outer);
            }
        }
        entered.remove(fragment);
        return arguments.stream().distinct().toList();
    }

    /** Whether the template gives this name a meaning of its own at the element. */
    boolean hides(Element element, String name) {
        return element.closest(around -> around.attribute(Attribute.VARIABLE, name) != null
                        || parameters(around).contains(name)
                        || callsOf(around).stream().anyMatch(call -> call.arguments.containsKey(name)))
                != null;
    }

    /** Whether other templates take parts of this one, so that the rest of it may never be rendered. */
    boolean isLibrary(TemplateFile file) {
        return libraries.contains(file.name());
    }

    /** Whether some fragment expression picks this element by its name or its id. */
    boolean isSelected(TemplateFile file, Element element) {
        Set<String> used = selectors.getOrDefault(file.name(), Set.of());
        return used.contains(element.name) || used.contains("#" + element.value(Attribute.PLAIN, "id"));
    }
}
