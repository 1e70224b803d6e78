package dev.routematch.internal.engine;

import dev.routematch.internal.syntax.Form;
import java.util.ArrayList;
import java.util.List;

/** A declaration as one router holds it: under a mount, which may be empty. */
public final class Route {
    final Declaration declaration;
    final List<String> mount;

    /** Routes of one origin have been checked for ties with each other. */
    final int origin;

    public Route(Declaration declaration) {
        this(declaration, List.of(), 0);
    }

    Route(Declaration declaration, List<String> mount, int origin) {
        this.declaration = declaration;
        this.mount = mount;
        this.origin = origin;
    }

    /** The route itself, or the one that it is an alias or redirect of. */
    public Declaration main() {
        return declaration.main;
    }

    Route mountedAt(List<String> prefix) {
        List<String> both = new ArrayList<>(prefix);
        both.addAll(mount);
        return new Route(declaration, List.copyOf(both), origin);
    }

    List<Form<Route>> forms() {
        return Form.of(this, declaration.template, declaration.typeRanks, declaration.optional, mount);
    }

    @Override
    public String toString() {
        String under = mount.isEmpty() ? "" : " under /" + String.join("/", mount);
        return declaration.label() + " (" + declaration.template + under + ")";
    }
}
