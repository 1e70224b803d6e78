package dev.routematch.servlet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Tomcat gives a context path as the request spelled it, and Jetty as it was configured. */
class ContextPathTest {
    private static final String ROWS = """
        /my%20app/c++/%C3%A9/items/a              Item[name=a]
        /m%79%20app/c%2B+/%c3%a9/items/a          Item[name=a]
        /m%79%20app/c%2B+/%c3%a9/old/a            308 problem /my%20app/c++/%C3%A9/items/a
        /my%20app/c++/%C3%A9;jsessionid=1/items/a Item[name=a]
        /my%20app;x/c++/%C3%A9/items/a            400 problem
        /x/../my%20app/c++/%C3%A9/items/a         400 problem
        /my%20app/./c++/%C3%A9/items/a            400 problem
        /my%20app/c++/%C3%A9/                     Home[]
        """;

    @ParameterizedTest
    @EnumSource
    void everySpellingLeadsToOneMount(Container container) throws Exception {
        Container.Running running = container.start("/my app/c++/é", false, new ShopApp(ShopApp.FILTER.exclusive()));
        try {
            for (String row : ROWS.lines().toList()) {
                String[] sides = row.split(" +", 2);
                assertEquals(
                        sides[1], Answer.to(running.port(), "GET", sides[0]).summary(), sides[0]);
            }
        } finally {
            running.server().close();
        }
    }
}
