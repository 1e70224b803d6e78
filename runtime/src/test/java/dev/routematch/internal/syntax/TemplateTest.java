package dev.routematch.internal.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.routematch.internal.text.SyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
            value = {"a{2}/?", "\\}", "[}]", "[]}]", "[^]}]", "[[a]}]", "\\Q}[\\E", "\\p{L}{1,2}"})
    void aRegexEndsAtTheBraceThatClosesItsCapture(String regex) {
        Template template = Template.parse("m-1 /{x:" + regex + "}/{y:[z]}");
        assertEquals(regex, template.captures().get(0).regex());
        assertEquals("m-1", template.method());
    }

    @Test
    void theCaretStandsUnderTheFault() {
        String message = assertThrows(SyntaxException.class, () -> Template.parse("/😀/{a\t}"))
                .getMessage();
        assertTrue(message.endsWith("\n    /😀/{a\\u0009}\n         ^"), message);
    }
}
