package dev.routematch.servlet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What docs/servers.md says that each container does before the filter runs. A bare 400 is the container's. */
class ContainerSettingsTest {
    private static final List<Container.Running> SERVERS = new ArrayList<>();

    @BeforeAll
    static void start() throws Exception {
        for (Container container : Container.values()) {
            SERVERS.add(container.start("", false, new ShopApp(ShopApp.FILTER)));
            SERVERS.add(container.start("", true, new ShopApp(ShopApp.FILTER)));
        }
    }

    @AfterAll
    static void stop() throws Exception {
        for (Container.Running running : SERVERS) {
            running.server().close();
        }
    }

    /** The columns are Jetty, relaxed Jetty, Tomcat and relaxed Tomcat. A {@code *} is 9,000 letters. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ' ', textBlock = """
        /items/a%2Fb 400 200 400 200
        /items/a%25b 400 200 200 200
        /items/a%5Cb 400 400 400 400
        /items//a 400 400 200 200
        /items/a[b] 400 400 400 400
        /items/é 400 400 400 400
        /search?q=[a]{b}|c 200 200 400 200
        /search?q=a^b 200 200 400 200
        /search?q=a`b 200 200 400 200
        /search?q=a\\b 200 200 400 200
        /search?q=é 200 200 400 400
        /search?q=* 414 414 400 400
        """)
    void refusesSomeTargetsItself(String target, int jetty, int jettyRelaxed, int tomcat, int tomcatRelaxed)
            throws IOException {
        List<Integer> statuses = new ArrayList<>();
        for (Container.Running server : SERVERS) {
            Answer answer = Answer.to(server.port(), "GET", target.replace("*", "a".repeat(9_000)));
            statuses.add(answer.isProblem() ? -answer.status() : answer.status());
        }
        assertEquals(List.of(jetty, jettyRelaxed, tomcat, tomcatRelaxed), statuses);
    }
}
