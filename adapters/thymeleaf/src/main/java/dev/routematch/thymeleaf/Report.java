package dev.routematch.thymeleaf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Collects the verdicts, and prints them in the order of their files and lines. */
final class Report {
    private record Entry(Place place, Verdict verdict) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<Entry> unreadable = new ArrayList<>();

    void add(Place place, Verdict verdict) {
        entries.add(new Entry(place, verdict));
    }

    void addUnreadable(Place place, String cause) {
        unreadable.add(new Entry(place, Verdict.fault("The template does not parse: " + cause)));
    }

    boolean hasFaults() {
        return !faults().isEmpty();
    }

    /** The faults and then the warnings. It is empty if there are neither. */
    String findings() {
        List<String> faults = faults();
        List<String> warnings = print(entries.stream().filter(entry -> entry.verdict.kind() == Verdict.Kind.WARNING));
        return Stream.of(section("fault", faults), section("warning", warnings))
                .filter(section -> !section.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    String summary(int templates) {
        long unchecked = unchecked().count();
        return "Checked " + (entries.size() - unchecked) + " of " + count(entries.size(), "local link") + " in "
                + count(templates, "template") + "."
                + (unchecked == 0 ? "" : " " + unchecked + " could not be judged, and debug logging lists them.");
    }

    List<String> uncheckedLinks() {
        return print(unchecked());
    }

    private Stream<Entry> unchecked() {
        return entries.stream().filter(entry -> entry.verdict.kind() == Verdict.Kind.UNCHECKED);
    }

    private List<String> faults() {
        return print(Stream.concat(unreadable.stream(), entries.stream().filter(entry -> entry.verdict.isFault())));
    }

    private static String section(String noun, List<String> lines) {
        return lines.isEmpty()
                ? ""
                : "The templates have " + count(lines.size(), noun) + ":\n\n" + String.join("\n", lines);
    }

    private static List<String> print(Stream<Entry> chosen) {
        return chosen.sorted(Comparator.<Entry, String>comparing(entry -> entry.place.file())
                        .thenComparingInt(entry -> entry.place.line()))
                .map(entry -> entry.place + "\n    " + entry.verdict.text())
                .distinct()
                .toList();
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
