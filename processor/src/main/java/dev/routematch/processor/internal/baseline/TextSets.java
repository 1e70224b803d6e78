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
import dev.routematch.processor.internal.model.Field;
import dev.routematch.processor.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the text sets of segments and values from the runtime's grammars. A table repeats few of them, so each is made once. */
final class TextSets {
    private static final Automaton SEGMENT = Automaton.ofRegex(PathText.SEGMENT_SHAPE);
    private static final Automaton REST_START = Automaton.ofRegex(PathText.REST_START_SHAPE);
    private static final Automaton REST = Automaton.ofRegex("[^/\\\\]+");
    private static final Automaton REST_TEXT = Automaton.ofRegex(PathText.REST_TEXT_SHAPE);
    private static final Automaton ANY = Automaton.ofRegex("(?s).+");

    private final Overlaps languages = new Overlaps();
    private final Map<Object, TextSet> made = new HashMap<>();

    TextSet literal(String text) {
        return made.computeIfAbsent(text, unused -> new TextSet(text));
    }

    /** What a shape takes at one position. */
    TextSet segment(PathShape shape, int position) {
        Template.Segment segment = shape.segments.get(position);
        if (segment.captures().isEmpty()) {
            return literal(segment.texts().get(0));
        }
        boolean startsRest = segment.isRest() && position == shape.restStart;
        List<Object> key = new ArrayList<>(List.of(segment.texts(), segment.isRest(), startsRest));
        for (Template.Placeholder capture : segment.captures()) {
            key.add(keyOf(shape.entry.field(capture)));
            key.add(Optional.ofNullable(capture.regex()));
        }
        return made.computeIfAbsent(key, unused -> segment(shape, segment, startsRest));
    }

    private TextSet segment(PathShape shape, Template.Segment segment, boolean startsRest) {
        List<ValuePattern> values = new ArrayList<>();
        List<List<String>> samples = new ArrayList<>();
        StringBuilder source = new StringBuilder(String.join("", segment.texts()));
        for (Template.Placeholder capture : segment.captures()) {
            Field field = shape.entry.field(capture);
            ValuePattern value = new ValuePattern(
                    "",
                    field.wholeCapture(field.scalar()),
                    capture.regex(),
                    shape.entry.template().compile(capture));
            values.add(value);
            List<String> texts = Stream.concat(Samples.of(field).stream(), Samples.nearBounds(field).stream())
                    .filter(text -> !(value.read(text, 0, text.length()) instanceof Refusal))
                    .collect(Collectors.toCollection(ArrayList::new));
            if (field.isSeparatedCapture() && !texts.isEmpty()) {
                texts.add(texts.get(0) + field.separator() + texts.get(Math.min(1, texts.size() - 1)));
            }
            texts.addAll(Samples.nearBounds(field));
            samples.add(texts);
            source.append(capture.regex() == null ? "" : capture.regex()).append(sourceOf(field));
        }
        SegmentPattern pattern = new SegmentPattern(segment.texts(), values);
        boolean rest = segment.isRest();
        return new TextSet(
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

    /** The texts of a rest that is not empty, with their slashes, under its regex if it has one. */
    TextSet restText(@Nullable String regex) {
        return made.computeIfAbsent(Optional.ofNullable(regex), key -> {
            List<Automaton> shapes = List.of(SEGMENT, REST_TEXT, regex == null ? ANY : Automaton.ofRegex(regex));
            return new TextSet(
                    text -> shapes.stream().allMatch(shape -> shape.matches(text)),
                    () -> shapes,
                    List.of("a", "a/b"),
                    regex == null ? "" : regex);
        });
    }

    /** One value of a parameter or a fragment, but not the empty one. */
    TextSet value(Field field) {
        String separator = field.separator();
        return made.computeIfAbsent(keyOf(field), key -> {
            Scalar scalar = field.scalar();
            return new TextSet(
                    text -> !text.isEmpty()
                            && (separator == null || !text.contains(separator))
                            && !(scalar.read(text) instanceof Refusal),
                    () -> Stream.ofNullable(scalar.shape()).toList(),
                    Stream.concat(Samples.of(field).stream(), Samples.nearBounds(field).stream())
                            .toList(),
                    sourceOf(field));
        });
    }

    /** The values that a separator cuts in two. */
    TextSet cutBy(String separator) {
        return made.computeIfAbsent(List.of(separator), key -> {
            AutomatonBuilder out = new AutomatonBuilder();
            Automaton shape = out.build(out.embed(out.text(out.embed(0, ANY), separator), ANY));
            return new TextSet(shape::matches, () -> List.of(shape), List.of(), separator);
        });
    }

    /** Equal for fields that take the same texts. */
    private static Object keyOf(Field field) {
        return List.of(
                field.isInQuery(), field.value().base(), field.constraints(), Optional.ofNullable(field.separator()));
    }

    private static String sourceOf(Field field) {
        List<String> constants = field.value().base() instanceof TypeModel.Enumeration type ? type.texts() : List.of();
        return constants + " " + field.constraints() + field.separator();
    }
}
