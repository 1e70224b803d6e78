package dev.routematch.processor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * One {@code <pre>} block of a Javadoc comment: some code, and then rows of the form {@code input -> result}.
 *
 * @param owner the simple name of the class whose member the comment describes, or "" for a top-level type's comment
 * @param method the name of that member, or "" if it is no method
 */
record JavadocExample(String owner, String method, String code, List<Row> rows) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^( *) \\* <pre>\\{@code\n(.*?)^ *\\* }</pre>.*?\\*/\n");
    private static final Pattern METHOD = Pattern.compile("(\\w+)\\(");
    private static final String ARROW = "  ->  ";

    /** A result may go on in further lines, which start in its column. */
    record Row(String input, String result) {}

    static List<JavadocExample> in(Path file) throws IOException {
        String source = Files.readString(file).replace("\r\n", "\n");
        List<JavadocExample> examples =
                BLOCK.matcher(source).results().map(block -> of(source, block)).toList();
        if (examples.size() != source.split("<pre>", -1).length - 1) {
            throw new AssertionError(file + " has a comment with two examples, or one without {@code");
        }
        return examples;
    }

    private static JavadocExample of(String source, MatchResult block) {
        StringBuilder code = new StringBuilder();
        List<Row> rows = new ArrayList<>();
        int column = 0;
        for (String line : block.group(2).replaceAll("(?m)^ *\\* ?", "").lines().toList()) {
            if (line.contains(ARROW)) {
                column = line.indexOf(ARROW) + ARROW.length();
                rows.add(new Row(line.substring(0, line.indexOf(ARROW)).strip(), line.substring(column)));
            } else if (rows.isEmpty()) {
                code.append(line).append('\n');
            } else {
                Row last = rows.remove(rows.size() - 1);
                rows.add(new Row(last.input(), last.result() + "\n" + line.substring(column)));
            }
        }
        String owner = block.group(1).isEmpty()
                ? ""
                : Pattern.compile("(?m)^" + block.group(1).substring(4) + "public .*?(?:class|interface|record) (\\w+)")
                        .matcher(source.substring(0, block.start()))
                        .results()
                        .reduce((earlier, later) -> later)
                        .orElseThrow()
                        .group(1);
        String declaration = source.substring(block.end(), source.indexOf('\n', block.end()));
        String method = METHOD.matcher(declaration)
                .results()
                .map(name -> name.group(1))
                .findFirst()
                .orElse("");
        return new JavadocExample(owner, method, code.toString().strip(), rows);
    }
}
