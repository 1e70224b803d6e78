package dev.routematch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.net.URI;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UriTest {
    static Uri uri(String text) {
        return Uri.parse(text).orElseThrow(error -> new AssertionError(error.render()));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            Https://u:p@h.x:8080/a/b%2F/?q/?#f | Https u:p h.x NAME 8080 ABSOLUTE [a, b%2F, ] q/? f
            mailto:a@b                         | mailto - ROOTLESS [a@b] - -
            a1+.-:                             | a1+.- - EMPTY [] - -
            file:///                           | file -  NAME - ABSOLUTE [] - -
            //192.0.2.255:?#                   | - - 192.0.2.255 IPV4 - EMPTY []
            //192.0.2.256                      | - - 192.0.2.256 NAME - EMPTY [] - -
            //192.0.2.01                       | - - 192.0.2.01 NAME - EMPTY [] - -
            //1.2.3.4.5                        | - - 1.2.3.4.5 NAME - EMPTY [] - -
            //[::]:1                           | - - [::] IPV6 1 EMPTY [] - -
            //[1:2:3:4:5:6:7::]                | - - [1:2:3:4:5:6:7::] IPV6 - EMPTY [] - -
            //[1:2:3:4:5:6:7:abcd]             | - - [1:2:3:4:5:6:7:abcd] IPV6 - EMPTY [] - -
            //[1:2:3:4:5::1.2.3.4]             | - - [1:2:3:4:5::1.2.3.4] IPV6 - EMPTY [] - -
            //[1:2:3:4:5:6:1.2.3.4]            | - - [1:2:3:4:5:6:1.2.3.4] IPV6 - EMPTY [] - -
            //[V1f.a:b]                        | - - [V1f.a:b] IP_FUTURE - EMPTY [] - -
            ./a:b                              | - - ROOTLESS [., a:b] - -
            """)
    void hasItsParts(String text, String expected) {
        Uri uri = uri(text);
        String authority = uri.authority()
                .map(found -> String.join(
                        " ",
                        found.userInfo().orElse("-"),
                        found.host(),
                        found.hostKind().name(),
                        found.port().orElse("-")))
                .orElse("-");
        List<String> parts = List.of(
                uri.scheme().orElse("-"),
                authority,
                uri.path().kind().name(),
                uri.path().segments().toString(),
                uri.query().orElse("-"),
                uri.fragment().orElse("-"));
        assertEquals(expected, String.join(" ", parts).strip());
        assertEquals(text, uri.toString());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            /a b                       | 2
            /é                         | 1
            /a%2                       | 2
            1a:b                       | 2
            :a                         | 0
            a#b#c                      | 3
            ?a[]                       | 2
            //h:8x                     | 5
            //h^/a                     | 3
            //u^@h                     | 3
            //a@b@c                    | 5
            //[::1                     | 6
            //[::1]x                   | 7
            //[:1]                     | 4
            //[1:]                     | 5
            //[1::2::3]                | 8
            //[12345::]                | 7
            //[1:2:3:4:5:6:7]          | 16
            //[1:2:3:4:5:6:7:8:9]      | 18
            //[1:2:3:4:5:6:7::8]       | 18
            //[1:2:3:4:5:6::1.2.3.4]   | 17
            //[1:1.2.3.4]              | 6
            //[::01.2.3.4]             | 7
            //[::1.2.3]                | 10
            //[::1.2.3.256]            | 13
            //[v.a]                    | 4
            //[v1.]                    | 6
            """)
    void pointsAtTheFirstCharacterThatCannotBeRead(String text, int position) {
        assertEquals(position, Answers.error(Uri.parse(text)).problems().get(0).position());
    }

    @ParameterizedTest(name = "{1} against {0}")
    @CsvSource(delimiter = '|', textBlock = """
            s://h/a/b?q#f | ''          | s://h/a/b?q
            s://h/a/b?q   | ?r#g        | s://h/a/b?r#g
            s://h/a/b?q   | c/./d/..    | s://h/a/c/
            s://h/a/b     | ../../c/.   | s://h/c/
            s://h/a/b     | /c/../d     | s://h/d
            s://h/a/b     | //u@i:1/./c | s://u@i:1/c
            s://h/a/b     | t:../c      | t:c
            s://h         | c           | s://h/c
            s:a           | ./b         | s:b
            s:/a          | .//b        | s:/.//b
            a             | ./b:c       | ./b:c
            """)
    void resolves(String base, String reference, String expected) {
        assertEquals(uri(expected), uri(base).resolve(uri(reference)));
    }

    @Test
    void convertsToAndFromTheJdksType() {
        assertEquals(URI.create("s://[::1]/a%20b?c"), uri("s://[::1]/a%20b?c").toJavaUri());
        assertEquals(uri("s://[::1]/e%CC%81?a%5B%5D=1"), Uri.from(URI.create("s://[::1]/e\u0301?a[]=1")));
        assertEquals(uri("//h?%5B%5D"), Uri.from(URI.create("//h?[]")));
        assertThrows(IllegalArgumentException.class, () -> Uri.from(URI.create("//[fe80::1%zone]")));
        assertThrows(IllegalArgumentException.class, () -> uri("about:").toJavaUri());
    }
}
