package dev.routematch.internal.link;

import dev.routematch.internal.matcher.Combiner;
import dev.routematch.internal.matcher.Fault;
import dev.routematch.internal.routing.Declaration;
import dev.routematch.internal.routing.Failure;
import dev.routematch.internal.routing.MountedEntry;
import dev.routematch.internal.routing.Table;
import dev.routematch.internal.routing.Winner;
import dev.routematch.internal.syntax.BuiltIn;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.text.Echo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Prints the links of a table. It gives out a link only once it knows that the link comes back as an equal value. */
public final class Printer {
    private final Table table;
    private final List<MountedEntry> routes = new ArrayList<>();

    /** By these it finds the routes of a class without loading the classes of all the others. */
    private final Map<String, List<MountedEntry>> byName = new HashMap<>();

    private final Map<Class<?>, Layout> layouts = new ConcurrentHashMap<>();

    public Printer(Table table) {
        this.table = table;
        for (MountedEntry entry : table.entries) {
            if (entry.main == entry) {
                routes.add(entry);
                byName.computeIfAbsent(entry.declaration.typeName, name -> new ArrayList<>())
                        .add(entry);
            }
        }
    }

    /** The link of a value, or a {@link Failure}. */
    public Object print(Object value) {
        Object refusal = null;
        for (Layout layout = layoutOf(value.getClass()); layout != null; layout = layout.next) {
            Object link = print(layout, value, null);
            if (link instanceof String) {
                return link;
            }
            refusal = refusal == null ? link : refusal;
        }
        if (refusal != null) {
            return refusal;
        }
        Failure failure =
                new Failure(400, "", Fault.of("", new Refusal("the router has no route for it", true), null, 0), null);
        failure.unprintable = value.getClass().getName();
        return failure;
    }

    /** The 308 to the link of the value that an old template has read, or a 400 if the request would not arrive there. */
    public Failure redirect(Winner old, Object value) {
        MountedEntry route = old.form().owner.main;
        Layout layout = layoutOf(value.getClass());
        while (layout != null && layout.entry != route) {
            layout = layout.next;
        }
        Object printed = print(layout != null ? layout : new Layout(table, route, null), value, old.method);
        if (printed instanceof Failure refusal) {
            Fault fault = Objects.requireNonNull(refusal.faults);
            return old.refuse(fault.name(), fault.refusal());
        }
        String link = (String) printed;
        String unread = old.unreadPairs();
        if (unread.isEmpty()) {
            return old.redirectTo(link);
        }
        int end = link.indexOf('#') < 0 ? link.length() : link.indexOf('#');
        String location =
                link.substring(0, end) + (link.lastIndexOf('?', end) < 0 ? '?' : '&') + unread + link.substring(end);
        Object back = answer(table.search(old.method, location));
        return !(back instanceof Failure) && value.equals(back)
                ? old.redirectTo(location)
                : old.refuse("", new Refusal("the new URL cannot keep " + Echo.quoted(unread), true));
    }

    /** The route whose link {@link #print} gives, or would give. */
    public MountedEntry routeOf(Object value) {
        Layout first = layoutOf(value.getClass());
        if (first == null) {
            throw new IllegalArgumentException(
                    "The router has no route for " + value.getClass().getName() + ".");
        }
        for (Layout layout = first; first.next != null && layout != null; layout = layout.next) {
            if (print(layout, value, null) instanceof String) {
                return layout.entry;
            }
        }
        return first.entry;
    }

    /** The link comes back for a method, or with null for the route's own. */
    private Object print(Layout layout, Object value, @Nullable String method) {
        Draft draft = new Draft(layout, false);
        Object link = print(draft, value, method);
        // Without a default, another capture or route may take what stands in its place.
        Object longer =
                link instanceof Failure && draft.omitsDefault ? print(new Draft(layout, true), value, method) : link;
        return longer instanceof String ? longer : link;
    }

    private Object print(Draft draft, Object value, @Nullable String method) {
        Layout layout = draft.layout;
        String link;
        try {
            link = draft.write(value);
        } catch (RuntimeException thrown) {
            String reason = isMisfit(draft, thrown)
                    ? "a value is null or has the wrong type: " + thrown.getMessage()
                    : Refusal.of(thrown, "its codec refuses it").text();
            return layout.refusal(draft.current, reason);
        }
        Combiner function = layout.function;
        if (function != null
                && method == null
                && draft.certain
                && link.length() <= table.reading.safeLength()
                && isSame(draft, value, function.call(layout.functionIndex, draft.given))) {
            return link;
        }
        // Matching the link is the one test that covers every other route and every combinator.
        Object found = table.search(
                method != null ? method : layout.entry.declaration.template().method(), link);
        Object back = answer(found);
        return isSame(draft, value, back) ? link : new Blame(draft, link).explain(found, back);
    }

    /** The printer may meet a null record, or give a built-in type a value of another. In a user's codec, both are bugs. */
    private static boolean isMisfit(Draft draft, RuntimeException thrown) {
        if (draft.current < 0) {
            return thrown instanceof NullPointerException || thrown instanceof ClassCastException;
        }
        Scalar type = draft.layout.program.variables.get(draft.current).scalar;
        return thrown instanceof ClassCastException && type.base() instanceof BuiltIn;
    }

    /** The value or the failure that a request gets. A link that meets an old template does not come back. */
    private static Object answer(Object found) {
        return found instanceof Winner winner ? winner.redirects() ? winner.redirectTo("") : winner.answer() : found;
    }

    /** Comparing the fields spares linking and compiling the {@code equals} of each record, which costs more than the rest. */
    private static boolean isSame(Draft draft, Object value, Object back) {
        Layout layout = draft.layout;
        return (layout.printsFields
                        && back.getClass() == value.getClass()
                        && Arrays.equals(draft.given, layout.printer.apply(back)))
                || (!(back instanceof Failure) && value.equals(back));
    }

    /** The first route of a class, which leads to the others. */
    private @Nullable Layout layoutOf(Class<?> type) {
        Layout first = layouts.get(type);
        if (first == null) {
            first = accepting(type, byName.getOrDefault(Declaration.nameOf(type), List.of()));
            // The name is no help for a subclass, or for a class that an obfuscator has renamed.
            first = first != null ? first : accepting(type, routes);
            if (first != null) {
                layouts.put(type, first);
            }
        }
        return first;
    }

    private @Nullable Layout accepting(Class<?> type, List<MountedEntry> entries) {
        Layout first = null;
        for (int i = entries.size() - 1; i >= 0; i--) {
            if (entries.get(i).declaration.program().source.type.isAssignableFrom(type)) {
                first = new Layout(table, entries.get(i), first);
            }
        }
        return first;
    }
}
