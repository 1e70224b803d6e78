package dev.routematch.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.internal.text.SyntaxException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            a/b c         | 0 | does not start with a slash
            ' /a'         | 0 | does not start with a slash
            GET a         | 4 | does not start with a slash
            A,B /a        | 1 | not one word
            Post /a       | 0 | Write POST
            /a//          | 3 | an empty segment
            /a/%2e        | 3 | a dot segment
            /a/..;{x}     | 3 | a dot segment
            /{a}{b}       | 4 | adjacent
            /{*a}/{*b}    | 6 | two rests
            /a{*b}        | 2 | shares its segment
            /{*a:b}       | 4 | Write {*a}
            /{*a:b}       | 4 | a rest takes no regex
            /{a:}         | 3 | the regex is empty
            /a/:id        | 3 | starts no capture
            ${base}/a     | 0 | nothing fills in
            GET ${base}   | 4 | nothing fills in
            /a${b}        | 2 | nothing fills in
            /a?b&!c       | 5 | cannot be negated
            /a?b!=c       | 4 | cannot be negated
            /{a:}         | 3 | Write {a}
            /{a/b}        | 1 | not closed
            /{a:b\\}      | 1 | not closed
            /{}           | 1 | no name
            /{a b}        | 3 | white space
            /a}           | 2 | closes no capture
            /a%           | 2 | %25
            /a/b%C3       | 3 | UTF-8
            /a#b          | 2 | fragment
            /a?b#c        | 4 | fragment
            /a?b={c}      | 5 | @Param
            /a?b&=c       | 5 | no key
            /a?b&c=%FF    | 5 | UTF-8
            /a?&          | 2 | no query literal
            /{ab:c(?=d)}  | 6 | look-around
            /{a:[b}       | 5 | Unclosed character class
            """)
    void refusesWithAPosition(String source, int index, String reason) {
        SyntaxException fault = assertThrows(SyntaxException.class, () -> {
            Template template = Template.parse(source);
            template.captures().forEach(template::compile);
        });
        assertTrue(fault.reason().contains(reason), fault.reason());
        assertEquals(index, fault.index());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = ' ',
            value = {
                "a{2}/?",
                "\\}",
                "[}]",
                "[]}]",
                "[^]}]",
                "[[a]}]",
                "\\Q}[\\E",
                "\\Qa\\E{2}",
                "[ab]{2}",
                "[ab}]",
                "\\p{L}{1,2}"
            })
    void aRegexEndsAtTheBraceThatClosesItsCapture(String regex) {
        Template template = Template.parse("m-1 /{x:" + regex + "}/{y:[z]}");
        assertEquals(regex, template.captures().get(0).regex());
        assertEquals("m-1", template.method());
    }

    @ParameterizedTest(name = "{0}")
    @ValueSource(strings = {"/a:b", "/a?b=!c", "/a?b=c!=d", "/a?b&c=d!=e", "/a$/b"})
    void anotherRoutersCharactersAreTextElsewhere(String source) {
        assertEquals(Template.parseStored(source), Template.parse(source));
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
            /{a%s}   | is the fifth before a required segment
            /x.{a%s} | is the fifth to share a segment
            """)
    void atMostFourCapturesMayBeLeftOutBeforeARequiredSegment(String segment, String reason) {
        assertDoesNotThrow(() -> checkOptionals(segment, 4));
        String given = assertThrows(SyntaxException.class, () -> checkOptionals(segment, 5))
                .reason();
        assertTrue(given.contains(reason), given);
    }

    private static void checkOptionals(String segment, int count) {
        boolean[] optional = new boolean[count];
        Arrays.fill(optional, true);
        String path = IntStream.range(0, count).mapToObj(segment::formatted).collect(Collectors.joining());
        Template.parse(path + "/end").checkOptionals(optional);
    }

    @Test
    void aFaultSaysWhetherItIsInARegex() {
        Template template = Template.parse("/{a:(}");
        Template.Placeholder capture = template.captures().get(0);
        assertTrue(assertThrows(SyntaxException.class, () -> template.compile(capture))
                .inRegex());
        assertFalse(
                assertThrows(SyntaxException.class, () -> Template.parse("/{")).inRegex());
    }

    @Test
    void theCaretStandsUnderTheFault() {
        String message = assertThrows(SyntaxException.class, () -> Template.parse("/😀/{a\t}"))
                .getMessage();
        assertTrue(message.endsWith("\n    /😀/{a\\u0009}\n         ^"), message);
    }
}
