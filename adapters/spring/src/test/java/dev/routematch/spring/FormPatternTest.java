package dev.routematch.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

class FormPatternTest {
    @ParameterizedTest(name = "{0} under {1}")
    @CsvSource(delimiter = '|', nullValues = "outside", textBlock = """
            /admin/users/{id}       | /admin           | /users/{id}
            /admin                  | /admin           | ''
            /Admin/users            | /admin           | outside
            /administration         | /admin           | outside
            /{*path}                | /admin           | outside
            /{area}/users           | /admin           | outside
            /owners/{id}/pets       | /owners/{id}     | /pets
            /owners/{id:[0-9]+}     | /owners/{id}     | ''
            /owners/me              | /owners/{id}     | ''
            /owners/{owner}         | /owners/{id}     | outside
            /owners/{id}            | /owners/{id:\\d+} | outside
            /api/v1/users           | /api/**          | /v1/users
            """)
    void aFormIsUnderAPrefixThatItKeepsWhole(String template, String prefix, String rest) {
        assertThat(FormPattern.of(template).after(FormPattern.segmentsOf(prefix)))
                .isEqualTo(rest);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            /                  | /                  | /
            /a/                | /a/                | /a/
            /caf%C3%A9?a=b     | /café              | /café
            /a*b               | /a_b               | /a_b
            /{id:[0-9]{2}}.xml | /{id:[0-9]{2}}.xml | /{id:[0-9]{2}}.xml
            /{id:[^/]?}/a      | /{id}/a            | /{id}/a
            /{id:[}%]?}/a      | /{id}/a            | /{id}/a
            /{id:\\Q{\\E}/a    | /{id}/a            | /{id}/a
            /a/{*p}            | /a/{*p}            | /a/**
            /a/{*p}/b/{c}      | /a/{p}/b/{c}       | /a/b/{c}/**
            """)
    void writesWhatSpringCanRead(String template, String listed, String ranked) {
        FormPattern form = FormPattern.of(template);
        assertThat(Stream.of(form.listed(), form.ranked())
                        .map(PathPatternParser.defaultInstance::parse)
                        .map(PathPattern::getPatternString))
                .containsExactly(listed, ranked);
    }

    /** A pair that is wrongly taken to be apart would give a route a request of Spring's. */
    @Test
    void overlapsWhereverSpringMatchesAPathOfTheForm() {
        List<String> forms = paths("a", "b", "{x}", "a{x}", "{*x}").stream()
                .filter(form -> form.indexOf('*') == form.lastIndexOf('*'))
                .toList();
        List<String> patterns = paths("a", "A", "{y}", "*", "?", "**").stream()
                .filter(pattern -> !pattern.contains("**/") && pattern.indexOf('y') == pattern.lastIndexOf('y'))
                .toList();
        PathPatternParser parser = new PathPatternParser();
        parser.setCaseSensitive(false);
        for (String pattern : patterns) {
            PathPattern parsed = parser.parse(pattern);
            for (String form : forms) {
                boolean shared = Stream.of("", "/a", "/a/a")
                        .map(rest -> form.replace("/{*x}", rest).replace("{x}", "a"))
                        .anyMatch(path -> parsed.matches(PathContainer.parsePath(path.isEmpty() ? "/" : path)));
                assertThat(!shared || FormPattern.of(form).mayOverlap(FormPattern.segmentsOf(pattern)))
                        .as("%s beside %s", form, pattern)
                        .isTrue();
            }
        }
    }

    /** All paths of up to two of these segments, with a trailing slash and without. */
    private static List<String> paths(String... segments) {
        List<String> paths = new ArrayList<>(List.of("/"));
        for (String first : segments) {
            paths.addAll(List.of("/" + first, "/" + first + "/"));
            for (String second : segments) {
                paths.addAll(List.of("/" + first + "/" + second, "/" + first + "/" + second + "/"));
            }
        }
        return paths;
    }

    @ParameterizedTest
    @CsvSource({"/cats/{name}, /dogs/{name}", "/cats/{name}, /cats", "/cats, /cats/{name}", "/cats/{*path}, /dogs/**"})
    void setsApartWhatCannotShareAPath(String form, String pattern) {
        assertThat(FormPattern.of(form).mayOverlap(FormPattern.segmentsOf(pattern)))
                .isFalse();
    }
}
