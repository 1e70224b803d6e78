package dev.routematch.check.server;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegexSampleTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\d+",
                "[0-9]{4}",
                "de|en",
                "[A-Z]{2}-\\d{3,5}",
                "(?:v\\d+\\.)?x",
                "(?i)[a-f0-9]{40}",
                "[^.]*",
                "(?<year>\\d{4})(-(0[1-9]|1[0-2]))?",
                "^(?!new$).+",
                "\\p{L}+?",
                "@[\\w.]+",
                "é+"
            })
    void theRegexMatchesItsSample(String regex) {
        assertTrue(RegexSample.of(regex).matches(regex), RegexSample.of(regex));
    }
}
