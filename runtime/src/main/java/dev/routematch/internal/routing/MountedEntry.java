package dev.routematch.internal.routing;

import dev.routematch.internal.syntax.Form;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declaration as one router holds it: under a mount, which may be empty. */
public final class MountedEntry {
    public final Declaration declaration;
    public final List<String> mount;

    /** The entry of the route that this is an alias or redirect of, or this. */
    public final MountedEntry main;

    /** For a route: itself, then its aliases and redirects. It is complete before any router has it. */
    public final List<MountedEntry> family;

    public MountedEntry(Declaration declaration, List<String> mount, @Nullable MountedEntry main) {
        this.declaration = declaration;
        this.mount = mount;
        this.main = main == null ? this : main;
        this.family = main == null ? new ArrayList<>(1) : main.family;
        family.add(this);
    }

    public List<Form<MountedEntry>> forms() {
        return formsOf(this);
    }

    <R> List<Form<R>> formsOf(R owner) {
        return Form.of(owner, declaration.template(), declaration.typeRanks, declaration.optional, mount);
    }

    @Override
    public String toString() {
        String under = mount.isEmpty() ? "" : " under /" + String.join("/", mount);
        return declaration.label() + " (" + declaration.template() + under + ")";
    }
}
