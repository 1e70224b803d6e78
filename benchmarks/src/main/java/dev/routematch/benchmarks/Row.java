package dev.routematch.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** A route of a table. Reading one uses no lambda and no regex, so it warms up nothing for a cold start. */
public final class Row {
    public final int index;
    public final String method;

    /** With the captures renamed {@code c0}, {@code c1} and so on, which every router accepts. */
    public final String template;

    public final Slot[] captures;
    public final String[] captureNames;
    public final Slot[] parameters;
    public final String[] rawKeys;

    final int depth;
    final int literalLength;

    Row(int index, String line, int maxParameters) {
        String[] columns = (line + "\t\t").split("\t", -1);
        if (!columns[1].startsWith("/")) {
            throw new IllegalArgumentException("Expected a method, a tab and a template in the table's line: " + line);
        }
        this.index = index;
        this.method = columns[0].intern();
        List<Slot> declared = slots(columns[2], Integer.MAX_VALUE);
        List<Slot> ordered = new ArrayList<>();
        StringBuilder renamed = new StringBuilder();
        int from = 0;
        for (int open; (open = columns[1].indexOf('{', from)) >= 0; from = columns[1].indexOf('}', open) + 1) {
            renamed.append(columns[1], from, open)
                    .append("{c")
                    .append(ordered.size())
                    .append('}');
            ordered.add(named(declared, columns[1].substring(open + 1, columns[1].indexOf('}', open)), line));
        }
        this.template = renamed.append(columns[1].substring(from)).toString();
        this.captures = ordered.toArray(new Slot[0]);
        this.depth = template.split("/", -1).length;
        this.literalLength = template.length() - "{c0}".length() * captures.length;
        this.captureNames = new String[captures.length];
        for (int i = 0; i < captures.length; i++) {
            captureNames[i] = ("c" + i).intern();
        }
        this.parameters = slots(columns[3], maxParameters).toArray(new Slot[0]);
        this.rawKeys = new String[parameters.length];
        for (int i = 0; i < parameters.length; i++) {
            rawKeys[i] = Decoding.encode(parameters[i].name);
        }
    }

    static List<Row> of(List<String> lines, int maxParameters) {
        List<Row> rows = new ArrayList<>();
        for (String line : lines) {
            rows.add(new Row(rows.size(), line, maxParameters));
        }
        return rows;
    }

    private static List<Slot> slots(String column, int max) {
        List<Slot> slots = new ArrayList<>();
        for (String word : column.split(" ", -1)) {
            if (!word.isEmpty() && slots.size() < max) {
                slots.add(new Slot(word));
            }
        }
        return slots;
    }

    private static Slot named(List<Slot> slots, String name, String line) {
        for (Slot slot : slots) {
            if (slot.name.equals(name)) {
                return slot;
            }
        }
        throw new IllegalArgumentException("The table gives no type for {" + name + "} in: " + line);
    }

    /** Whether a segment has a capture beside other text, as in {@code /{name}.json}. */
    boolean hasMixedSegment() {
        return template.matches(".*(}[^/]|[^/]\\{).*");
    }

    /** A peer's answer: this row, then a place for each capture and parameter. */
    public Object[] newAnswer() {
        Object[] answer = new Object[1 + captures.length + parameters.length];
        answer[0] = this;
        return answer;
    }

    /** Fills in the parameters from the query after an offset, for a peer that leaves the query to its server. */
    public Object[] withParameters(Object[] answer, String target, int question) {
        for (int i = 0; i < parameters.length; i++) {
            answer[1 + captures.length + i] =
                    parameters[i].readParameter(Decoding.parameter(target, question, rawKeys[i]));
        }
        return answer;
    }

    @Override
    public String toString() {
        return method + " " + template;
    }
}
