package dev.routematch.processor.internal.emit.links;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.routematch.RouteLinks;
import dev.routematch.processor.internal.emit.JavaFiles;
import dev.routematch.processor.internal.emit.Names;
import dev.routematch.processor.internal.emit.OutputFile;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.plan.RouterPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Writes a router's links object: for each route a method, an overload of {@code from}, and the class of its link. */
public final class LinksWriter {
    /** A route costs about 20 of the 65,535 constants of a class. Those that do not fit go into superclasses. */
    private static final int ROUTES_IN_CLASS = 1500;

    private final RouterModel router;
    private final List<Entry> routes;
    private final Names userTypes;
    private final LinkNames names;
    private final TypeName printer;

    private LinksWriter(RouterPlan plan) {
        this.router = plan.model();
        this.routes = plan.mains();
        this.userTypes = new Names(router);
        this.names = new LinkNames(routes, userTypes);
        this.printer = ParameterizedTypeName.get(
                ClassName.get(Function.class),
                WildcardTypeName.supertypeOf(router.root()),
                ClassName.get(String.class));
    }

    /** With no entries, the object has its constructors but no routes. */
    public static List<OutputFile> write(RouterPlan plan) {
        return new LinksWriter(plan).write();
    }

    private List<OutputFile> write() {
        List<OutputFile> files = new ArrayList<>();
        for (int part = 0; part == 0 || part * ROUTES_IN_CLASS < routes.size(); part++) {
            files.add(JavaFiles.source(router, declare(part).build(), Set.of()));
        }
        return files;
    }

    /** Part 0 is the class that users name, and each part extends the next. */
    private ClassName nameOf(int part) {
        String name = String.join("_", router.root().simpleNames()) + "Links";
        return ClassName.get(router.root().packageName(), part == 0 ? name : name + "_" + part);
    }

    private TypeSpec.Builder declare(int part) {
        // That lint compares every pair of from methods, which takes javac minutes for a few thousand routes.
        TypeSpec.Builder type = JavaFiles.declare(router, nameOf(part), "overloads")
                .addJavadoc(
                        "Makes links to the routes of {@link $T}. It is immutable, and so is each link.\n",
                        router.root())
                .addModifiers(part == 0 ? Modifier.FINAL : Modifier.ABSTRACT)
                .addSuperinterface(RouteLinks.class)
                .addField(printer, "printer", Modifier.PRIVATE, Modifier.FINAL);
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addParameter(printer, "printer");
        if (part == 0) {
            type.addMethod(MethodSpec.constructorBuilder()
                    .addJavadoc("Prints links with {@link $T#print}.\n", router.routerName())
                    .addModifiers(Modifier.PUBLIC)
                    .addStatement("this($T::print)", router.routerName())
                    .build());
            constructor
                    .addJavadoc("Prints links with a function of your own, such as one that adds a context path.\n")
                    .addModifiers(Modifier.PUBLIC);
        }
        int end = Math.min(routes.size(), (part + 1) * ROUTES_IN_CLASS);
        if (end < routes.size()) {
            type.superclass(nameOf(part + 1));
            constructor.addStatement("super(printer)");
        }
        type.addMethod(constructor
                .addStatement("this.printer = $T.requireNonNull(printer, $S)", Objects.class, "printer")
                .build());

        List<LinkWriter> links = routes.subList(part * ROUTES_IN_CLASS, end).stream()
                .map(route -> new LinkWriter(
                        route, nameOf(part).nestedClass(names.linkClass(route)), names.method(route), userTypes))
                .toList();
        links.forEach(link -> type.addMethod(link.routeMethod()));
        links.forEach(link -> type.addMethod(link.fromMethod()));
        links.forEach(link -> type.addType(link.linkClass()));
        return type;
    }
}
