package dev.routematch.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Import;

/** A test with an application class of its own lacks the other controllers, and must start all the same. */
@SpringBootTest
@ExtendWith(OutputCaptureExtension.class)
class PartOfAnApplicationTest {
    @SpringBootConfiguration
    @EnableAutoConfiguration
    @Import(LinkCheckTest.Broken.class)
    static class Part {}

    @Test
    void isNotChecked(ApplicationContext context, CapturedOutput output) {
        assertEquals(Mode.OFF, Mode.of(context));
        assertFalse(output.getAll().contains("local link"));
    }
}
