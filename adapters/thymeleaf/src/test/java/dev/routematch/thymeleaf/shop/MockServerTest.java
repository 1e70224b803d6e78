package dev.routematch.thymeleaf.shop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ApplicationContext;

/** Boot's usual test starts no server, so the servlets, filters and context path are known only from beans and properties. */
@SpringBootTest(properties = {"server.servlet.context-path=/shop", "routematch.templates.check=fail"})
@ExtendWith(OutputCaptureExtension.class)
class MockServerTest {
    @Test
    void checksTheSameLinks(ApplicationContext context, CapturedOutput output) {
        assertTrue(context.containsBean(SliceTest.CHECK));
        assertTrue(output.getAll().contains("Checked 25 of 28 local links in 3 templates"), output.getAll());
    }
}
