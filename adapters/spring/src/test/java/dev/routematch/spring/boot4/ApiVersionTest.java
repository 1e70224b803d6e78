package dev.routematch.spring.boot4;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routematch.Route;
import dev.routematch.Router;
import dev.routematch.spring.RouteMapping;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.MockMvcPrint;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.test.web.servlet.assertj.MockMvcTester;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Spring 7 brought API versions. */
@WebMvcTest(properties = "spring.mvc.apiversion.use.header=Version")
@AutoConfigureMockMvc(addFilters = false, print = MockMvcPrint.NONE)
class ApiVersionTest {
    @Route("/cats/{name}")
    record Cat(String name) {}

    @SpringBootApplication
    @Import({First.class, Later.class, Unmoved.class})
    static class Application {
        @Bean
        Router<Cat> router() {
            return ApiVersionTest_CatRouter.router();
        }
    }

    @RestController
    @RequestMapping(version = "1")
    static class First {
        @RouteMapping
        String cat(Cat route) {
            return "first";
        }
    }

    @RestController
    @RequestMapping(version = "3+")
    static class Later {
        @RouteMapping
        String cat(Cat route) {
            return "later";
        }
    }

    @RestController
    static class Unmoved {
        @GetMapping(path = "/cats/{name}", version = "5")
        String cat() {
            return "spring";
        }

        @GetMapping(path = "/dogs", version = "2")
        String two() {
            return "";
        }

        @GetMapping(path = "/dogs", version = "4")
        String four() {
            return "";
        }
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
            1 | 200 | first  | the class's version
            2 | 400 | ''     | a fixed version takes no later one
            3 | 200 | later  | another class for the same route
            4 | 200 | later  | a baseline does
            5 | 200 | spring | Spring's mapping has a higher one
            9 | 400 | ''     | no mapping names it
            """)
    void theClassesVersionChoosesTheMethod(
            String version, int status, String body, String why, @Autowired MockMvcTester mvc) {
        assertThat(mvc.get().uri("/cats/tom").header("Version", version))
                .as(why)
                .hasStatus(status)
                .hasBodyTextEqualTo(body);
    }
}
