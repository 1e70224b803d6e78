package dev.routematch.processor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Router;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A router that was compiled with {@code -Aroutematch.javascript=true}, and its module as {@code ./links.js}. */
final class JsModule {
    final String code;
    final String types;
    private final Path folder;
    private final String root;
    private final Workspace workspace;

    /** The source declares the root, which is given by its qualified name. */
    JsModule(Path folder, String root, String source) throws IOException {
        this.folder = folder;
        this.root = root;
        this.workspace = new Workspace(folder);
        assertTrue(workspace.javac(Map.of(root, source), "-Aroutematch.javascript=true"), workspace::output);
        this.code = Files.readString(workspace.resource(root + ".js"));
        this.types = Files.readString(workspace.resource(root + ".d.ts"));
        Files.writeString(folder.resolve("links.js"), code);
        Files.writeString(folder.resolve("links.d.ts"), types);
    }

    /** An interface {@code Api} with these members. */
    static JsModule ofMembers(Path folder, String members) throws IOException {
        return new JsModule(
                folder, "Api", Compiled.IMPORTS + "@Routes public sealed interface Api {\n" + members + "}");
    }

    Node node() throws IOException {
        return new Node(folder);
    }

    URLClassLoader loader() throws IOException {
        return workspace.loader();
    }

    Router<Object> router(ClassLoader loader) throws ReflectiveOperationException {
        return Compiled.router(loader.loadClass(root + "Router"));
    }

    /**
     * For each expression, the method and href of its link, or any other value as text, or "! " and the message of its
     * {@code RangeError}. The module's exports are in scope.
     */
    List<String> answers(List<String> expressions) throws IOException {
        Node node = node();
        node.write(
                "expressions.json", expressions.stream().map(Node::quote).collect(Collectors.joining(",", "[", "]")));
        return node.run("""
                import { readFileSync } from "node:fs";
                import * as links from "./links.js";
                const evaluate = new Function("links", "expression", "with (links) return eval(expression)");
                const answers = JSON.parse(readFileSync("expressions.json", "utf8")).map((expression) => {
                  try {
                    const value = evaluate(links, expression);
                    return value?.href ? value.method + " " + value.href : String(value);
                  } catch (error) {
                    if (!(error instanceof RangeError)) throw new Error(expression, { cause: error });
                    return "! " + error.message;
                  }
                });
                console.log(answers.map((answer) => answer.replace(/[\\r\\n]/g, " ")).join("\\n"));
                """);
    }
}
