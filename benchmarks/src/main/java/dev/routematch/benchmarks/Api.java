package dev.routematch.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Writes a table as the {@code @Routes} interface that a user would write. */
final class Api {
    private final StringBuilder members = new StringBuilder();
    private final Map<List<String>, String> enums = new HashMap<>();

    private Api() {}

    /** Writes the interface into a folder, and gives its file. */
    static Path write(Path folder, String name, List<Row> rows) throws IOException {
        return write(folder, name, rows, "@Routes");
    }

    static Path write(Path folder, String name, List<Row> rows, String annotation) throws IOException {
        Api api = new Api();
        rows.forEach(row -> api.add(row, name));
        Path file = Files.createDirectories(folder).resolve(name + ".java");
        return Files.writeString(
                file,
                "package api;\nimport dev.routematch.*;\nimport java.util.*;\n" + annotation
                        + " public sealed interface " + name + " {\n" + api.members + "}\n");
    }

    /** Writes a class that gives the router, as reflection on the router's own class would load all that it names. */
    static void writeEntry(Path folder, String name) throws IOException {
        Files.writeString(
                folder.resolve(name + "Entry.java"),
                "package api;\npublic class %1$sEntry implements java.util.function.Supplier<Object> {\n"
                                .formatted(name)
                        + "public Object get() { return %1$sRouter.router(); }\n}\n".formatted(name));
    }

    private void add(Row row, String owner) {
        StringJoiner components = new StringJoiner(", ");
        for (int i = 0; i < row.captures.length; i++) {
            components.add(typeOf(row.captures[i], false) + " " + row.captureNames[i]);
        }
        for (int i = 0; i < row.parameters.length; i++) {
            Slot slot = row.parameters[i];
            String type = slot.list || slot.optional
                    ? (slot.list ? "List<" : "Optional<") + typeOf(slot, true) + ">"
                    : typeOf(slot, false);
            components.add("@Param(" + quoted(slot.name) + ") " + type + " p" + i);
        }
        members.append("@Route(%s) record R%d(%s) implements %s {}\n"
                .formatted(quoted(row.toString()), row.index, components, owner));
    }

    private String typeOf(Slot slot, boolean boxed) {
        if (slot.type != Slot.Type.ENUM) {
            return boxed ? slot.type.boxed : slot.type.plain;
        }
        String name = "E" + enums.size();
        if (enums.putIfAbsent(slot.constants, name) == null) {
            members.append("enum ").append(name).append(" {");
            for (int i = 0; i < slot.constants.size(); i++) {
                members.append("@Literal(%s) V%d, ".formatted(quoted(slot.constants.get(i)), i));
            }
            members.append("}\n");
        }
        return enums.getOrDefault(slot.constants, name);
    }

    static String quoted(String text) {
        return "\""
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r") + "\"";
    }
}
