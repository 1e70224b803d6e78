package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Percent;
import dev.routematch.processor.internal.manifest.Type;
import dev.routematch.processor.internal.model.Entry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Picks the paths of a way to try: one for each set of old and new ways that could take a path of it together. */
final class Paths {
    private static final int MAX_PATHS = 20_000;

    /** A part for each segment, and the ways that may take them all. */
    record Path(List<Part> parts, List<Way> rivals) {
        Path with(int position, Part part) {
            List<Part> changed = new ArrayList<>(parts);
            changed.set(position, part);
            return new Path(changed, rivals);
        }
    }

    private final WayIndex index;
    private final Pieces pieces;
    private final Values values;
    private final UserCode userCode;

    Paths(WayIndex index, Pieces pieces, Values values, UserCode userCode) {
        this.index = index;
        this.pieces = pieces;
        this.values = values;
        this.userCode = userCode;
    }

    List<Path> of(Way own, int length) {
        List<Path> paths = kinds(own, length);
        for (Path path : List.copyOf(paths)) {
            for (Way rival : path.rivals()) {
                if (rival.role == Entry.Role.REDIRECT && paths.size() < MAX_PATHS) {
                    addHardToPrint(paths, own, path, rival);
                }
            }
        }
        return paths;
    }

    private List<Path> kinds(Way own, int length) {
        List<Way> rivals = index.rivals(own, length);
        BitSet all = new BitSet();
        all.set(0, rivals.size());
        Map<BitSet, List<Part>> starts = Map.of(all, List.of());
        for (int position = 0; position < length; position++) {
            Map<BitSet, Part> choices = choices(own, rivals, length, position);
            Map<BitSet, List<Part>> longer = new LinkedHashMap<>();
            starts.forEach((alive, start) -> choices.forEach((readers, part) -> {
                BitSet both = (BitSet) alive.clone();
                both.and(readers);
                if (longer.size() < MAX_PATHS && !longer.containsKey(both)) {
                    List<Part> parts = new ArrayList<>(start);
                    parts.add(part);
                    longer.put(both, parts);
                }
            }));
            starts = longer;
        }
        List<Path> paths = new ArrayList<>();
        starts.forEach((alive, parts) ->
                paths.add(new Path(parts, alive.stream().mapToObj(rivals::get).toList())));
        return paths;
    }

    private Map<BitSet, Part> choices(Way own, List<Way> rivals, int length, int position) {
        Piece piece = pieces.segment(own, length, position);
        Map<BitSet, String> kinds = values.kinds(
                piece,
                rivals.stream()
                        .map(rival -> pieces.segment(rival, length, position))
                        .toList());
        Template.Segment segment = own.segment(length, position);
        Map<BitSet, Part> choices = new LinkedHashMap<>();
        for (Template.Capture capture : segment.captures()) {
            String code = userCode.in(own.route.field(capture).type());
            if (code != null && !kinds.isEmpty()) {
                BitSet any = new BitSet();
                kinds.keySet().forEach(any::or);
                return Map.of(any, Part.anyOf("/", kinds.values(), code, placeholder(own, segment)));
            }
        }
        kinds.forEach((readers, text) -> choices.put(readers, Part.raw("/" + escape(text))));
        return choices;
    }

    private static String escape(String text) {
        return Percent.escape(text, Percent.Keep.PATH_LITERAL);
    }

    /** The segment as its template has it, if nothing at all is known of some capture's text. */
    private static @Nullable String placeholder(Way own, Template.Segment segment) {
        StringBuilder text = new StringBuilder(escape(segment.texts().get(0)));
        boolean unknown = false;
        for (int i = 0; i < segment.captures().size(); i++) {
            Template.Capture capture = segment.captures().get(i);
            unknown |=
                    capture.regex() == null && own.route.field(capture).type().base() instanceof Type.Own;
            text.append('{').append(capture.name()).append('}');
            text.append(escape(segment.texts().get(i + 1)));
        }
        return unknown ? text.toString() : null;
    }

    /** A redirect is a 400 if its value has no link: if another route would take that, or it would split otherwise. */
    private void addHardToPrint(List<Path> paths, Way own, Path path, Way redirect) {
        int length = path.parts().size();
        Way target = redirect.main;
        for (int position = 0; position < length; position++) {
            if (path.parts().get(position).code() == null) {
                Piece piece = pieces.segment(own, length, position);
                List<Piece> cuts = new ArrayList<>();
                for (int i = 0; i < target.size(); i++) {
                    Template.Segment segment = target.template.segments().get(i);
                    if (!segment.captures().isEmpty()) {
                        cuts.add(pieces.segment(target, target.size(), i));
                        segment.texts().stream()
                                .filter(text -> !text.isEmpty())
                                .forEach(text -> cuts.add(pieces.cutBy(text)));
                    }
                }
                for (String text : values.kinds(piece, cuts).values()) {
                    paths.add(path.with(position, Part.raw("/" + escape(text))));
                }
            }
        }
        for (Path link : kinds(target, target.size())) {
            Path moved = path;
            for (int position = 0; position < length; position++) {
                int source = positionIn(target, redirect.segment(length, position));
                if (source >= 0 && path.parts().get(position).code() == null) {
                    moved = moved.with(
                            position, Part.raw(link.parts().get(source).texts().get(0)));
                }
            }
            paths.add(moved);
        }
    }

    /** Where a way has the same captures among the same text, or -1. */
    private static int positionIn(Way way, Template.Segment segment) {
        for (int i = 0; i < way.size() && !segment.captures().isEmpty(); i++) {
            Template.Segment other = way.template.segments().get(i);
            if (other.texts().equals(segment.texts())
                    && other.captures()
                            .get(0)
                            .name()
                            .equals(segment.captures().get(0).name())) {
                return i;
            }
        }
        return -1;
    }
}
