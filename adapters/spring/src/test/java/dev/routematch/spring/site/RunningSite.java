package dev.routematch.spring.site;

import dev.routematch.spring.Http;
import java.io.IOException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.context.ApplicationContext;

/** The half-moved application, under a context path and a servlet path. Its tests share one start. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.servlet.context-path=/app",
            "spring.mvc.servlet.path=/mvc",
            "management.endpoints.web.exposure.include=mappings",
            "springdoc.api-docs.enabled=true"
        })
abstract class RunningSite {
    @LocalServerPort
    int port;

    @Autowired
    ApplicationContext context;

    Http.Answer send(String request, String... lines) throws IOException {
        return Http.send(port, request.replaceFirst(" /", " /app/mvc/"), lines);
    }
}
