package dev.routematch.processor.internal.baseline;

import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Percent;
import dev.routematch.processor.internal.model.Entry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the paths of a shape to try: one for each set of old and new shapes that could take such a path together. */
final class TrialPaths {
    private static final int MAX_PATHS = 20_000;

    /** A part for each segment, and the shapes that may take them all. */
    record Path(List<UrlPart> parts, List<PathShape> rivals) {
        Path with(int position, UrlPart part) {
            List<UrlPart> changed = new ArrayList<>(parts);
            changed.set(position, part);
            return new Path(changed, rivals);
        }

        /** The shapes by which one route may take it. */
        List<PathShape> shapesOf(Entry main) {
            return rivals.stream()
                    .filter(rival -> rival.entry.main().equals(main))
                    .toList();
        }
    }

    private final PathIndex index;
    private final TextSets textSets;
    private final TextKinds textKinds;
    private final UserCode userCode;
    private final Map<Entry, List<Path>> links = new HashMap<>();

    TrialPaths(PathIndex index, TextSets textSets, TextKinds textKinds, UserCode userCode) {
        this.index = index;
        this.textSets = textSets;
        this.textKinds = textKinds;
        this.userCode = userCode;
    }

    /** The paths that differ in which routes may take them, or their links. Each is worth trying with every query. */
    Set<Path> of(PathShape own) {
        List<Path> kinds = kinds(own);
        Set<Path> paths = new LinkedHashSet<>(kinds);
        for (Path path : kinds) {
            if (paths.size() < MAX_PATHS) {
                paths.addAll(underRestRegexes(own, path));
                paths.addAll(asLinks(path, true));
            }
        }
        return paths;
    }

    /**
     * A path again, with other texts that the same routes may cut into other values, or may find no link for. No query
     * has a say in that.
     */
    Set<Path> respelled(PathShape own, Path path) {
        Set<Path> paths = new LinkedHashSet<>();
        Set<TextSet> printers = new LinkedHashSet<>();
        for (PathShape redirect : redirects(path)) {
            PathShape target = PathShape.usual(redirect.entry.main());
            for (int i = 0; i < target.size(); i++) {
                if (!target.segments.get(i).captures().isEmpty()) {
                    printers.add(textSets.segment(target, i));
                    printers.addAll(cuts(target, i));
                }
            }
        }
        for (int position = 0; position < own.size(); position++) {
            if (path.parts().get(position).code() == null) {
                TextSet textSet = textSets.segment(own, position);
                Set<TextSet> readers = new LinkedHashSet<>(printers);
                for (PathShape rival : path.rivals()) {
                    readers.addAll(cuts(rival, position));
                }
                Set<String> texts = new LinkedHashSet<>(
                        textKinds.kinds(textSet, List.copyOf(readers)).values());
                texts.addAll(cuts(own, position).isEmpty() ? List.of() : textSet.samples);
                for (String text : readers.isEmpty() ? Set.<String>of() : texts) {
                    paths.add(path.with(position, UrlPart.raw("/" + escape(text))));
                }
            }
        }
        paths.addAll(asLinks(path, false));
        return paths;
    }

    /** The texts that have what parts the values of a segment in them: its literal text, or a list's separator. */
    private List<TextSet> cuts(PathShape shape, int position) {
        Template.Segment segment = shape.segments.get(position);
        return segment.captures().stream()
                .flatMap(capture -> Stream.concat(
                        segment.texts().stream(),
                        Stream.ofNullable(shape.entry.field(capture).separator())))
                .filter(text -> !text.isEmpty())
                .map(textSets::cutBy)
                .toList();
    }

    private static List<PathShape> redirects(Path path) {
        return path.rivals().stream()
                .filter(rival -> rival.entry.role() == Entry.Role.REDIRECT)
                .toList();
    }

    /**
     * The regex of a rest spans its segments, which {@link #kinds} picks one by one. So where such a rest starts, this
     * tries whole texts of each kind, of one segment and of several. The judge drops those that never worked.
     */
    private List<Path> underRestRegexes(PathShape own, Path path) {
        List<Path> paths = new ArrayList<>();
        for (int position = 0; position < own.size(); position++) {
            int start = position;
            List<TextSet> regexes = Stream.concat(Stream.of(own), path.rivals().stream())
                    .filter(shape -> shape.restStart == start && shape.entry.restRegex() != null)
                    .map(shape -> textSets.restText(shape.entry.restRegex()))
                    .distinct()
                    .toList();
            if (regexes.isEmpty() || path.parts().get(position).code() != null) {
                continue;
            }
            List<TextSet> readers = new ArrayList<>(regexes);
            readers.add(textSets.cutBy("/"));
            path.rivals().forEach(rival -> readers.add(textSets.segment(rival, start)));
            boolean isRest = own.restStart == position;
            TextSet texts = isRest ? textSets.restText(own.entry.restRegex()) : textSets.segment(own, position);
            for (String text : textKinds.kinds(texts, readers).values()) {
                String escaped = isRest ? escape(text).replace("%2F", "/") : escape(text);
                paths.add(path.with(position, UrlPart.raw("/" + escaped)));
            }
        }
        return paths;
    }

    private List<Path> kinds(PathShape own) {
        List<PathShape> rivals = index.rivals(own);
        int length = own.size();
        BitSet all = new BitSet();
        all.set(0, rivals.size());
        Map<BitSet, List<UrlPart>> starts = Map.of(all, List.of());
        for (int position = 0; position < length; position++) {
            Map<BitSet, UrlPart> choices = choices(own, rivals, position);
            Map<BitSet, List<UrlPart>> longer = new LinkedHashMap<>();
            starts.forEach((alive, start) -> choices.forEach((readers, part) -> {
                BitSet both = (BitSet) alive.clone();
                both.and(readers);
                if (longer.size() < MAX_PATHS && !longer.containsKey(both)) {
                    List<UrlPart> parts = new ArrayList<>(start);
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

    private Map<BitSet, UrlPart> choices(PathShape own, List<PathShape> rivals, int position) {
        TextSet textSet = textSets.segment(own, position);
        Map<BitSet, String> kinds = textKinds.kinds(
                textSet,
                rivals.stream().map(rival -> textSets.segment(rival, position)).toList());
        Template.Segment segment = own.segments.get(position);
        Map<BitSet, UrlPart> choices = new LinkedHashMap<>();
        for (Template.Placeholder capture : segment.captures()) {
            String code = userCode.in(own.entry.field(capture).value());
            if (code != null && !kinds.isEmpty()) {
                BitSet any = new BitSet();
                kinds.keySet().forEach(any::or);
                return Map.of(any, UrlPart.anyOf("/", kinds.values(), code, placeholder(own, segment)));
            }
        }
        kinds.forEach((readers, text) -> choices.put(readers, UrlPart.raw("/" + escape(text))));
        return choices;
    }

    private static String escape(String text) {
        return Percent.escape(text, Percent.Keep.PATH_LITERAL);
    }

    /** The segment as its template has it, if nothing at all is known of some capture's text. */
    private static @Nullable String placeholder(PathShape own, Template.Segment segment) {
        StringBuilder text = new StringBuilder(escape(segment.texts().get(0)));
        boolean unknown = false;
        for (int i = 0; i < segment.captures().size(); i++) {
            Template.Placeholder capture = segment.captures().get(i);
            unknown |=
                    capture.regex() == null && own.entry.field(capture).value().isUserCode();
            text.append('{').append(capture.name()).append('}');
            text.append(escape(segment.texts().get(i + 1)));
        }
        return unknown ? text.toString() : null;
    }

    /**
     * A redirect is a 400 if another route would take its link. So this gives a path the values of each kind of link.
     *
     * @param byQuery whether to try those links that a rival takes only with a certain query, or the others
     */
    private List<Path> asLinks(Path path, boolean byQuery) {
        List<Path> paths = new ArrayList<>();
        for (PathShape redirect : redirects(path)) {
            PathShape target = PathShape.usual(redirect.entry.main());
            for (Path link : links.computeIfAbsent(target.entry, unused -> kinds(target))) {
                if (byQuery
                        != link.rivals().stream()
                                .anyMatch(rival ->
                                        !rival.entry.template().literals().isEmpty())) {
                    continue;
                }
                Path moved = path;
                for (int position = 0; position < redirect.size(); position++) {
                    int source = positionIn(target, redirect.segments.get(position));
                    if (source >= 0 && path.parts().get(position).code() == null) {
                        moved = moved.with(
                                position,
                                UrlPart.raw(link.parts().get(source).texts().get(0)));
                    }
                }
                paths.add(moved);
            }
        }
        return paths;
    }

    /** Where a shape has the same captures among the same text, or -1. */
    private static int positionIn(PathShape shape, Template.Segment segment) {
        for (int i = 0; i < shape.size() && !segment.captures().isEmpty(); i++) {
            Template.Segment other = shape.segments.get(i);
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
