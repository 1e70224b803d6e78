package dev.routematch.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Draws, for each workload, our time beside those of the three fastest peers. */
final class Chart {
    private static final int BAR_WIDTH = 420;

    private final StringBuilder body = new StringBuilder();
    private int y = 12;

    void add(String workload, String unit, Rounds rounds) {
        List<String> names = Stream.concat(
                        Stream.of(Contenders.OURS),
                        Contenders.PEERS.stream()
                                .filter(rounds::has)
                                .sorted(Comparator.comparing(rounds::median))
                                .limit(3))
                .toList();
        double longest = names.stream().mapToDouble(rounds::median).max().orElseThrow();
        draw("<text x='10' y='%d' font-weight='bold'>%s</text>\n", y + 12, workload);
        for (String name : names) {
            double time = rounds.median(name);
            double width = BAR_WIDTH * time / longest;
            String colour = name.equals(Contenders.OURS) ? "#0b6e4f" : "#b4bcc4";
            draw("<text x='150' y='%d' text-anchor='end'>%s</text>", y + 12, name);
            draw("<rect x='158' y='%d' width='%.0f' height='15' fill='%s'/>", y, width, colour);
            draw("<text x='%.0f' y='%d'>%,.0f %s</text>\n", 164 + width, y + 12, time, unit);
            y += 19;
        }
        y += 12;
    }

    private void draw(String pattern, Object... arguments) {
        body.append(Report.format(pattern, arguments));
    }

    String toSvg() {
        return "<svg xmlns='http://www.w3.org/2000/svg' width='660' height='" + y
                + "' font-family='sans-serif' font-size='13'>\n"
                + "<rect width='100%' height='100%' fill='white'/>\n" + body + "</svg>\n";
    }
}
