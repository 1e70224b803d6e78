package dev.routematch.check.published;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@code .urls} file on disk. */
record UrlFile(Path path) {
    private static final String FORMAT = "routematch urls ";
    private static final String HEADER = FORMAT + 1;

    /** A line, and where the file has it. */
    record Entry(Line line, int number) {}

    boolean exists() {
        return Files.exists(path);
    }

    /**
     * Reads its lines, in any order and with any line end.
     *
     * @throws AssertionError if it is damaged, or of a later version
     */
    List<Entry> read() throws IOException {
        List<String> lines = new String(Files.readAllBytes(path), StandardCharsets.UTF_8)
                .replaceFirst("^\uFEFF", "")
                .lines()
                .map(String::strip)
                .toList();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).matches(FORMAT + "([2-9]|[1-9]\\d+)")) {
                throw new AssertionError(position(i + 1) + ": The file has version "
                        + lines.get(i).substring(FORMAT.length())
                        + " of the format, and this routematch-check reads only version 1. Upgrade it.");
            }
        }
        if (!lines.contains(HEADER)) {
            throw damaged(1, "Its first line should be \"" + HEADER + "\".");
        }
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String text = lines.get(i);
            if (text.contains("\uFFFD")) {
                throw damaged(i + 1, "The line is not UTF-8.");
            }
            try {
                if (!text.isEmpty() && !text.equals(HEADER)) {
                    entries.add(new Entry(Syntax.read(text), i + 1));
                }
            } catch (IllegalArgumentException e) {
                throw damaged(i + 1, e.getMessage() + "\n    " + text);
            }
        }
        return entries;
    }

    private AssertionError damaged(int number, String why) {
        return new AssertionError(position(number) + ": The file is damaged. " + why
                + "\nCorrect it, or restore it from version control. Accepting leaves it as it is.");
    }

    String position(int number) {
        return path + ":" + number;
    }

    /** Writes a file beside it, and then moves that over it, so that a crash leaves the old one whole. */
    void write(List<Line> lines) throws IOException {
        byte[] bytes = Stream.concat(
                        Stream.of(HEADER), lines.stream().map(Line::toString).sorted())
                .collect(Collectors.joining("\n", "", "\n"))
                .getBytes(StandardCharsets.UTF_8);
        if (exists() && Arrays.equals(bytes, Files.readAllBytes(path))) {
            return;
        }
        Path target = exists() ? path.toRealPath() : path.toAbsolutePath();
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        Path beside = target.resolveSibling("." + target.getFileName() + "." + UUID.randomUUID());
        try {
            Files.write(
                    beside, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            Files.move(beside, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(beside);
        }
    }
}
