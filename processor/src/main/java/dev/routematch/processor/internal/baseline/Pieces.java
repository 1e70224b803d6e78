package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.Overlaps;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.SegmentPattern;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.syntax.ValuePattern;
import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.AutomatonBuilder;
import dev.routematch.internal.text.PathText;
import dev.routematch.processor.internal.manifest.Field;
import dev.routematch.processor.internal.manifest.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes the pieces of routes from the runtime's grammars. A table repeats few of them, so each is made once. */
final class Pieces {
    private static final Automaton SEGMENT = Automaton.ofRegex(PathText.SEGMENT_SHAPE);
    private static final Automaton REST_START = Automaton.ofRegex(PathText.REST_START_SHAPE);
    private static final Automaton REST = Automaton.ofRegex("[^/\\\\]+");
    private static final Automaton ANY = Automaton.ofRegex("(?s).+");

    private final Overlaps languages = new Overlaps();
    private final Map<Object, Piece> made = new HashMap<>();

    Piece literal(String text) {
        return made.computeIfAbsent(text, unused -> new Piece(text));
    }

    /** What a way takes at one position, in a path of some length. */
    Piece segment(Way way, int length, int position) {
        Template.Segment segment = way.segment(length, position);
        if (segment.captures().isEmpty()) {
            return literal(segment.texts().get(0));
        }
        boolean startsRest = segment.isRest() && position == way.rest;
        List<Object> key = new ArrayList<>(List.of(segment.texts(), segment.isRest(), startsRest));
        for (Template.Capture capture : segment.captures()) {
            key.add(way.route.field(capture).type().base());
            key.add(Optional.ofNullable(capture.regex()));
        }
        return made.computeIfAbsent(key, unused -> segment(way, segment, startsRest));
    }

    private Piece segment(Way way, Template.Segment segment, boolean startsRest) {
        List<ValuePattern> values = new ArrayList<>();
        List<List<String>> samples = new ArrayList<>();
        StringBuilder source = new StringBuilder(String.join("", segment.texts()));
        for (Template.Capture capture : segment.captures()) {
            Field field = way.route.field(capture);
            ValuePattern value = new ValuePattern("", field.scalar(), capture.regex(), way.template.compile(capture));
            values.add(value);
            samples.add(Samples.of(field).stream()
                    .filter(text -> !(value.read(text, 0, text.length()) instanceof Refusal))
                    .toList());
            source.append(capture.regex() == null ? "" : capture.regex()).append(constants(field));
        }
        SegmentPattern pattern = new SegmentPattern(segment.texts(), values);
        boolean rest = segment.isRest();
        return new Piece(
                text -> PathText.flaw(text) == null
                        && (!rest || PathText.fitsRest(text, startsRest))
                        && pattern.read(text, 0, text.length(), new Object[values.size()], 0),
                () -> List.of(languages.language(pattern), SEGMENT, !rest ? SEGMENT : startsRest ? REST_START : REST),
                joined(segment.texts(), samples),
                source.toString());
    }

    /** Segments in which one capture at a time has each of its samples, and the others their first. */
    private static List<String> joined(List<String> texts, List<List<String>> samples) {
        List<String> segments = new ArrayList<>();
        for (int varied = 0; varied < samples.size() && !samples.contains(List.of()); varied++) {
            for (String sample : samples.get(varied)) {
                StringBuilder segment = new StringBuilder(texts.get(0));
                for (int i = 0; i < samples.size(); i++) {
                    segment.append(i == varied ? sample : samples.get(i).get(0)).append(texts.get(i + 1));
                }
                segments.add(segment.toString());
            }
        }
        return segments;
    }

    /** One value of a parameter or a fragment, but not the empty one. */
    Piece value(Field field) {
        String separator = field.separator();
        return made.computeIfAbsent(
                List.of(field.place(), field.type().base(), Optional.ofNullable(separator)), key -> {
                    Scalar scalar = field.scalar();
                    return new Piece(
                            text -> !text.isEmpty()
                                    && (separator == null || !text.contains(separator))
                                    && !(scalar.read(text) instanceof Refusal),
                            () -> Stream.ofNullable(scalar.shape()).toList(),
                            Samples.of(field),
                            constants(field));
                });
    }

    /** The values that a separator cuts in two. */
    Piece cutBy(String separator) {
        return made.computeIfAbsent(List.of(separator), key -> {
            AutomatonBuilder out = new AutomatonBuilder();
            Automaton shape = out.build(out.embed(out.text(out.embed(0, ANY), separator), ANY));
            return new Piece(shape::matches, () -> List.of(shape), List.of(), separator);
        });
    }

    private static String constants(Field field) {
        return field.type().base() instanceof Type.Choice choice
                ? choice.constants().toString()
                : "";
    }
}
