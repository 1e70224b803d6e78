package dev.routematch.processor.internal.emit.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.Router;
import dev.routematch.processor.internal.emit.JavaFiles;
import dev.routematch.processor.internal.emit.Names;
import dev.routematch.processor.internal.emit.OutputFile;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.RouterModel;
import dev.routematch.processor.internal.plan.RouterPlan;
import dev.routematch.spi.Definition;
import dev.routematch.spi.RecordSwitch;
import dev.routematch.spi.RouteTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Writes the source of one router. */
public final class RouterWriter {
    /** A router with more entries than this is split into holder classes. */
    private static final int MAX_ENTRIES_IN_CLASS = 200;

    /** Each value costs a few of the 65,535 constants of a class. */
    private static final int MAX_FIELDS_IN_CLASS = 5000;

    /** The JIT is slow to compile a long switch, and never compiles a method of over 8,000 bytes. */
    private static final int MAX_ENTRIES_IN_HOLDER = 32;

    private static final int MAX_FIELDS_IN_HOLDER = 500;

    /** Declarations have classes of their own, so that starting up loads no route's code. */
    private static final int DECLARATIONS_IN_CLASS = 600;

    /** The method of {@link RouteTable} that only a runtime of our own version has. */
    private static final String FIRST_CALL = "builder2";

    private final RouterModel router;
    private final List<Entry> entries;
    private final Names names;
    private final boolean behindFacade;
    private final ClassName name;
    private final HandlerWriter handlers;
    private final String tableField;
    private final Set<String> imports = new TreeSet<>();

    private RouterWriter(RouterModel router, List<Entry> entries) {
        this.router = router;
        this.entries = entries;
        this.names = new Names(router);
        // Inside a class with a member Handler, nothing can name a Handler of the default package. The code then goes
        // into a superclass, whose members have other names.
        this.behindFacade = HandlerWriter.namesOf(router).values().stream().anyMatch(names::isUnqualifiable);
        this.name = behindFacade
                ? router.routerName().peerClass(router.routerName().simpleName() + "_")
                : router.routerName();
        this.handlers = new HandlerWriter(router, names, name, behindFacade ? "_" : "");
        this.tableField = names.free("TABLE");
    }

    /** Whether the runtime that the user compiles against is the one that this code is written for. */
    public static boolean fitsRuntime(Elements elements) {
        TypeElement table = elements.getTypeElement(RouteTable.class.getName());
        return table != null
                && table.getEnclosedElements().stream()
                        .anyMatch(member -> member.getSimpleName().contentEquals(FIRST_CALL));
    }

    /** With no entries, the router has its members but no routes. */
    public static List<OutputFile> write(RouterPlan plan) {
        return new RouterWriter(plan.model(), plan.entries()).write();
    }

    private List<OutputFile> write() {
        List<OutputFile> files = new ArrayList<>();
        TypeSpec.Builder type = declare(name);
        addApi(type);
        int[] widths = entries.stream()
                .mapToInt(entry ->
                        entry.fields().size() + entry.template().segments().size())
                .toArray();
        if (entries.size() <= MAX_ENTRIES_IN_CLASS && fit(widths, MAX_ENTRIES_IN_CLASS, MAX_FIELDS_IN_CLASS)) {
            addRoutes(type);
        } else {
            int size = MAX_ENTRIES_IN_HOLDER;
            while (size > 1 && !fit(widths, size, MAX_FIELDS_IN_HOLDER)) {
                size--;
            }
            addHolders(type, size);
        }
        files.add(JavaFiles.source(router, type.build(), imports));
        if (behindFacade) {
            ClassName facade = router.routerName();
            files.add(JavaFiles.source(
                    router,
                    declare(facade)
                            .superclass(name)
                            .addTypes(handlers.facades(facade))
                            .build(),
                    Set.of()));
        }
        return files;
    }

    /** Whether no class is too wide, if each takes so many entries. */
    private static boolean fit(int[] widths, int size, int limit) {
        int sum = 0;
        for (int i = 0; i < widths.length && sum <= limit; i++) {
            sum = widths[i] + (i % size == 0 ? 0 : sum);
        }
        return sum <= limit;
    }

    private TypeSpec.Builder declare(ClassName className) {
        boolean extended = !className.equals(router.routerName());
        return JavaFiles.declare(router, className)
                .addJavadoc("Turns a URL into a {@link $T}, and back.\n", router.root())
                .addModifiers(extended ? Modifier.ABSTRACT : Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(extended ? List.of() : List.of(Modifier.PRIVATE))
                        .build());
    }

    private void addApi(TypeSpec.Builder type) {
        ClassName root = router.root();
        type.addField(FieldSpec.builder(generic(RouteTable.class, root), tableField)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .initializer("table()")
                .build());
        type.addMethod(
                api("match", either(root), "Gives the route of a request, whose target is raw: as it was on the wire.")
                        .addParameter(String.class, "method")
                        .addParameter(String.class, "target")
                        .addStatement("return router().match(method, target)")
                        .build());
        type.addMethod(api(
                        "print",
                        ClassName.get(String.class),
                        "Gives the link that matches back to an equal route.\n\n"
                                + "@throws IllegalArgumentException if there is none")
                .addParameter(root, "route")
                .addStatement("return router().print(route)")
                .build());
        type.addMethod(api("tryPrint", either(ClassName.get(String.class)), "Gives the link, or why there is none.")
                .addParameter(root, "route")
                .addStatement("return router().tryPrint(route)")
                .build());
        type.addMethod(api(
                        "router",
                        generic(Router.class, root),
                        "Gives the same routes as an object, to mount, combine or inspect.")
                .addStatement("return $L.router()", tableField)
                .build());
        type.addTypes(handlers.interfaces(entries));
    }

    private static MethodSpec.Builder api(String method, TypeName returns, String javadoc) {
        return MethodSpec.methodBuilder(method)
                .addJavadoc("$L\n", javadoc)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(returns);
    }

    private void addRoutes(TypeSpec.Builder type) {
        addDispatch(
                type,
                DefinitionWriter.indexSwitch(
                        CodeBlock.of("$L.indexOf(route)", tableField), HandlerWriter.cases(entries, 0)));
        type.addMethods(new DefinitionWriter(imports, false).methods(entries, 0));
        type.addMethod(table(CodeBlock.of("$T::define", name), new TableWriter().declare(entries)));
    }

    private void addHolders(TypeSpec.Builder type, int size) {
        List<CodeBlock> definitions = new ArrayList<>();
        List<CodeBlock> dispatches = new ArrayList<>();
        String instance = names.free("INSTANCE");
        for (int first = 0; first < entries.size(); first += size) {
            List<Entry> held = entries.subList(first, Math.min(entries.size(), first + size));
            String holder = names.free("Routes" + first / size);
            TypeSpec.Builder routes = holder(holder)
                    .superclass(RecordSwitch.class)
                    .addField(FieldSpec.builder(
                                    name.nestedClass(holder),
                                    instance,
                                    Modifier.PRIVATE,
                                    Modifier.STATIC,
                                    Modifier.FINAL)
                            .initializer("new $L()", holder)
                            .build())
                    .addMethods(new DefinitionWriter(imports, true).methods(held, first));
            if (!router.groups().isEmpty()) {
                routes.addMethod(handlers.dispatch(
                                MethodSpec.methodBuilder("dispatch").addParameter(int.class, "index"))
                        .addModifiers(Modifier.PRIVATE)
                        .addCode(DefinitionWriter.indexSwitch(CodeBlock.of("index"), HandlerWriter.cases(held, first)))
                        .build());
            }
            type.addType(routes.build());
            definitions.add(CodeBlock.of("case $L -> $L.$L.define(index);\n", first / size, holder, instance));
            dispatches.add(
                    CodeBlock.of("case $L -> $L.dispatch(index, route, context, handler);\n", first / size, holder));
        }
        CodeBlock selector = CodeBlock.of("index / $L", size);
        addDispatch(
                type,
                CodeBlock.of(
                        "int index = $L.indexOf(route);\n$L",
                        tableField,
                        DefinitionWriter.indexSwitch(selector, dispatches)));
        // A class, so that a large router starts without the machinery of lambdas. An anonymous one could not be
        // marked.
        String definer = names.free("Definitions");
        type.addType(holder(definer)
                .addSuperinterface(generic(IntFunction.class, ClassName.get(Definition.class)))
                .addMethod(MethodSpec.methodBuilder("apply")
                        .addAnnotation(Override.class)
                        .addModifiers(Modifier.PUBLIC)
                        .returns(Definition.class)
                        .addParameter(int.class, "index")
                        .addCode("return define(index);\n")
                        .build())
                .build());
        type.addMethod(table(CodeBlock.of("new $L()", definer), addDeclarations(type, DECLARATIONS_IN_CLASS)));
        type.addMethod(DefinitionWriter.define(List.of(Modifier.PRIVATE, Modifier.STATIC))
                .addCode(DefinitionWriter.indexSwitch(selector, definitions))
                .build());
    }

    /** Returns the statements that call the added classes. */
    private CodeBlock addDeclarations(TypeSpec.Builder type, int size) {
        TableWriter table = new TableWriter();
        CodeBlock.Builder calls = CodeBlock.builder();
        for (int first = 0; first < entries.size(); first += size) {
            String holder = names.free("Declarations" + first / size);
            MethodSpec declare = MethodSpec.methodBuilder("declare")
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .addParameter(RouteTable.Builder.class, "table")
                    .addCode(table.declare(entries.subList(first, Math.min(entries.size(), first + size))))
                    .build();
            type.addType(holder(holder).addMethod(declare).build());
            calls.addStatement("$L.declare(table)", holder);
        }
        return calls.build();
    }

    private static TypeSpec.Builder holder(String holder) {
        return JavaFiles.generatedClass(holder).addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL);
    }

    private void addDispatch(TypeSpec.Builder type, CodeBlock body) {
        if (!router.groups().isEmpty()) {
            type.addMethod(handlers.dispatch(MethodSpec.methodBuilder("dispatch"))
                    .addJavadoc("Calls the handler's method for a route.\n")
                    .addModifiers(Modifier.PUBLIC)
                    .addCode(body)
                    .build());
        }
    }

    private MethodSpec table(CodeBlock definer, CodeBlock declarations) {
        return MethodSpec.methodBuilder("table")
                .addJavadoc("Lists what ranking needs to know. An entry's place here is its index, from 0.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(generic(RouteTable.class, router.root()))
                .addStatement("$T table", RouteTable.Builder.class)
                .beginControlFlow("try")
                .addStatement("table = $T.$L($L)", RouteTable.class, FIRST_CALL, definer)
                .nextControlFlow("catch ($T otherVersion)", NoSuchMethodError.class)
                .addStatement("throw new $T($T.COMPILE_AGAIN, otherVersion)", LinkageError.class, RouteTable.class)
                .endControlFlow()
                .addCode(TableWriter.reading(router.reading()))
                .addCode(declarations)
                .addStatement("return table.build()")
                .build();
    }

    private static TypeName either(TypeName right) {
        return generic(Either.class, ClassName.get(MatchError.class), right);
    }

    private static TypeName generic(Class<?> raw, TypeName... arguments) {
        return ParameterizedTypeName.get(ClassName.get(raw), arguments);
    }
}
