package dev.routematch.spring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.context.WebApplicationContext;

/** A test with an application class of its own starts only some controllers, and needs no property for that. */
@SpringBootTest
class PartTest {
    @SpringBootConfiguration
    @ImportAutoConfiguration({WebMvcAutoConfiguration.class, RoutematchAutoConfiguration.class})
    @Import(StartUpTest.Dogs.class)
    static class Application {}

    @Test
    void startsWithoutTheOtherRoutesMethods(@Autowired WebApplicationContext context) {
        assertThat(MockMvcTester.from(context).get().uri("/dogs/rex")).hasBodyTextEqualTo("rex");
        assertThat(MockMvcTester.from(context).get().uri("/cats/tom")).hasStatus(404);
    }
}
