package dev.routematch.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.Hit;
import dev.routematch.Match;
import dev.routematch.Router;
import dev.routematch.internal.syntax.Template;
import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.Percent;
import dev.routematch.internal.text.SyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The parsers of templates and regexes refuse with a position, or give something that works. */
final class SyntaxChecks {
    private static final int MAX_STEPS = 20_000;

    private SyntaxChecks() {}

    static void template(String source) {
        Template template;
        try {
            template = Template.parse(source);
            template.captures().forEach(template::compile);
        } catch (SyntaxException e) {
            assertTrue(e.index() >= 0 && e.index() <= source.length(), e::getMessage);
            return;
        }
        List<Match<?>> parts = new ArrayList<>();
        List<Object> values = new ArrayList<>();
        for (Template.Segment segment : template.segments()) {
            int count = segment.captures().size();
            for (int i = 0; i <= count; i++) {
                String text = segment.texts().get(i);
                if (!text.isEmpty()) {
                    parts.add(
                            count == 0
                                    ? Match.lit(text)
                                    : i == 0 ? Match.prefix(text) : i < count ? Match.infix(text) : Match.suffix(text));
                }
                if (i < count) {
                    parts.add(segment.isRest() ? Match.restText() : Match.str());
                    values.add("x");
                }
            }
        }
        Router<Hit> router = Hit.add(Router.builder(), source, parts.toArray(Match<?>[]::new))
                .build();
        boolean plain = source.length() < 1000
                && template.captures().stream().allMatch(capture -> capture.regex() == null)
                && template.segments().stream()
                        .allMatch(segment -> segment.captures().size() < 2);
        assertTrue(router.tryPrint(new Hit(source, values)).isRight() || !plain, source);
    }

    /** The first line is a regex, and the others are texts on which it has to agree with the JDK. */
    static void regex(String input) {
        List<String> lines = new ArrayList<>(List.of(input.split("\n", -1)));
        String regex = lines.remove(0);
        Automaton automaton;
        try {
            automaton = Automaton.ofRegex(regex);
        } catch (SyntaxException e) {
            assertTrue(e.index() >= 0 && e.index() <= regex.length(), e::getMessage);
            return;
        }
        Pattern pattern = Pattern.compile(regex);
        for (String text : lines) {
            if (Percent.isWellFormed(text) && Percent.isWellFormed(regex)) {
                matches(pattern, text)
                        .ifPresent(expected -> assertEquals(expected, automaton.matches(text), regex + " on " + text));
            }
        }
    }

    /** Empty if the JDK backtracks too long or overflows the stack. */
    private static Optional<Boolean> matches(Pattern pattern, String text) {
        CharSequence counted = new CharSequence() {
            private int steps;

            @Override
            public int length() {
                return step(text.length());
            }

            @Override
            public char charAt(int index) {
                return (char) step(text.charAt(index));
            }

            private int step(int value) {
                if (++steps > MAX_STEPS) {
                    throw new IllegalStateException();
                }
                return value;
            }

            @Override
            public CharSequence subSequence(int start, int end) {
                return text.subSequence(start, end);
            }

            @Override
            public String toString() {
                return text;
            }
        };
        try {
            return Optional.of(pattern.matcher(counted).matches());
        } catch (IllegalStateException | StackOverflowError gaveUp) {
            return Optional.empty();
        }
    }
}
