package dev.routematch.spring.blog;

import dev.routematch.spring.Http;
import java.io.IOException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.web.server.LocalServerPort;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.MockMvcPrint;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;

/** The manual's application, with Spring Security, under a context path with a space. Its tests share one start. */
@SpringBootTest(
        webEnvironment = SpringBootTest.WebEnvironment.RANDOM_PORT,
        properties = {
            "server.servlet.context-path=/my blog",
            "management.server.port=0",
            "management.server.address=127.0.0.1"
        })
@AutoConfigureMockMvc(print = MockMvcPrint.NONE)
abstract class RunningBlog {
    @LocalServerPort
    int port;

    @Autowired
    ApplicationContext context;

    Http.Answer get(String target, String... headers) throws IOException {
        return Http.send(port, "GET /my%20blog" + target, headers);
    }

    static String as(String user) {
        return "Authorization: Basic " + HttpHeaders.encodeBasicAuth(user, "x", null);
    }
}
