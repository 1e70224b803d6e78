package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.Form;
import dev.routematch.internal.syntax.Rank;
import dev.routematch.internal.syntax.Template;
import dev.routematch.processor.internal.model.Entry;
import dev.routematch.processor.internal.model.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The paths of one length that an entry takes: one of its {@link Form}s, with a rest stretched over a fixed number of
 * segments. {@code /files/{*path}} has the shapes {@code /files}, {@code /files/x}, {@code /files/x/x} and so on.
 */
final class PathShape {
    final Entry entry;

    /** For each segment of the path, the segment of the template that takes it, less a capture that is absent. */
    final List<Template.Segment> segments;

    /** The position of a rest's first segment, or -1. */
    final int restStart;

    private PathShape(Entry entry, List<Template.Segment> segments) {
        this.entry = entry;
        this.segments = segments;
        this.restStart =
                segments.stream().map(Template.Segment::isRest).toList().indexOf(true);
    }

    /** The shape that has each segment of the template once. */
    static PathShape usual(Entry entry) {
        return new PathShape(entry, entry.template().segments());
    }

    /** An entry's shapes up to a length: the usual one, and then the others from the shortest on. */
    static List<PathShape> of(Entry entry, int longest) {
        List<PathShape> shapes = new ArrayList<>();
        for (Form<Entry> form : entry.forms()) {
            if (!form.method.equals(entry.template().methods().get(0))) {
                continue;
            }
            PathShape shape = new PathShape(
                    entry,
                    IntStream.range(0, form.segments.length)
                            .mapToObj(piece -> segmentOf(form, piece))
                            .toList());
            shapes.add(shape);
            for (int extra = 1; shape.restStart >= 0 && shape.size() + extra <= longest; extra++) {
                List<Template.Segment> longer = new ArrayList<>(shape.segments);
                longer.addAll(shape.restStart, Collections.nCopies(extra, longer.get(shape.restStart)));
                shapes.add(new PathShape(entry, longer));
            }
        }
        shapes.subList(1, shapes.size()).sort(Comparator.comparingInt(PathShape::size));
        return shapes;
    }

    private static Template.Segment segmentOf(Form<Entry> form, int piece) {
        Template.Segment segment = form.template.segments().get(form.segments[piece]);
        return form.shortened[piece] ? Objects.requireNonNull(segment.withoutLastCapture()) : segment;
    }

    /** The fields of the captures that it does not leave out, in the path's order. */
    List<Field> captures() {
        return segments.stream()
                .flatMap(segment -> segment.captures().stream())
                .map(entry::field)
                .distinct()
                .toList();
    }

    /** The rank of each segment. Of two shapes that take a path, the first greater one wins. */
    int[] ranks() {
        return segments.stream()
                .mapToInt(segment -> segment.captures().isEmpty()
                        ? Rank.LITERAL
                        : Rank.of(
                                segment, entry.field(segment.captures().get(0)).rank()))
                .toArray();
    }

    int size() {
        return segments.size();
    }
}
