package dev.routematch.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routematch.Route;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.filter.ForwardedHeaderFilter;

/** What stands before a link, with and without a request. */
class LinksTest {
    @Route("/cats/{name}")
    record Cat(String name) {}

    private static final Cat CAT = new Cat("é");

    private final WebApplicationContextRunner app = new WebApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(RoutematchAutoConfiguration.class))
            .withPropertyValues(
                    "server.servlet.context-path=/shop", "routematch.allowed-hosts=shop.example, *.Shop.example");

    @BeforeEach
    @AfterEach
    void leaveTheRequest() {
        RequestContextHolder.resetRequestAttributes();
    }

    /** Makes a request with this header the current one, as it is behind Spring's filter for proxies. */
    @SuppressWarnings("removal") // Spring 6 has no other constructor.
    private static void receive(String header) throws IOException, ServletException {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/shop/reset");
        request.setContextPath("/shop");
        request.addHeader(header.split(": ", 2)[0], header.split(": ", 2)[1]);
        new ForwardedHeaderFilter()
                .doFilter(
                        request,
                        new MockHttpServletResponse(),
                        (forwarded, response) -> RequestContextHolder.setRequestAttributes(
                                new ServletRequestAttributes((HttpServletRequest) forwarded)));
    }

    @ParameterizedTest
    @CsvSource({
        "Host: localhost:8080, http://localhost:8080",
        "Host: 127.0.0.1, http://127.0.0.1",
        "Host: [::1]:8080, http://[::1]:8080",
        "Host: SHOP.example, http://shop.example",
        "Host: de.shop.example, http://de.shop.example",
        "X-Forwarded-Host: shop.example, http://shop.example"
    })
    void anAllowedHostStartsAnAbsoluteLink(String header, String origin) {
        app.run(context -> {
            receive(header);
            assertThat(context.getBean(Links.class).absolute(CAT)).isEqualTo(origin + "/shop/cats/%C3%A9");
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Host: other.example", "Host: othershop.example", "Host: shop.example.other.example",
                        "Host: 127.0.0.1.other.example",
                "Host: other.example/.shop.example", "X-Forwarded-Host: other.example", "X-Forwarded-Prefix: /other",
                        "X-Forwarded-Proto: ftp"
            })
    void aForgedRequestDoesNot(String header) {
        app.run(context -> {
            receive(header);
            assertThatThrownBy(() -> context.getBean(Links.class).absolute(CAT))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContaining("Set routematch.base-url");
        });
    }

    @ParameterizedTest
    @CsvSource({
        "https://example.com:8443, /shop",
        "HTTPS://example.com:8443/, /shop",
        "https://example.com:8443/shop/, /shop",
        "https://example.com:8443/portal/shop, /portal/shop",
        "https://example.com:8443/café, /caf%C3%A9"
    })
    void aBaseUrlStartsEveryAbsoluteLinkAndThoseOutsideARequest(String baseUrl, String path) {
        app.withPropertyValues("routematch.base-url=" + baseUrl).run(context -> {
            Links links = context.getBean(Links.class);
            String link = path + "/cats/%C3%A9";
            assertThat(links.href(CAT)).isEqualTo(link);
            assertThat(links.absolute(CAT)).isEqualTo("https://example.com:8443" + link);
            receive("X-Forwarded-Prefix: /other");
            assertThat(links.absolute(CAT)).isEqualTo("https://example.com:8443" + link);
        });
    }

    @Test
    void aWarHasItsContextPathFromTheContainer() {
        app.withInitializer(context -> ((MockServletContext) context.getServletContext()).setContextPath("/my war"))
                .run(context ->
                        assertThat(context.getBean(Links.class).href(CAT)).isEqualTo("/my%20war/cats/%C3%A9"));
    }

    @Test
    void aRedirectHasTheServletsPathAndLeavesTheContextPathToSpring() {
        app.withPropertyValues("spring.mvc.servlet.path=/mvc")
                .run(context -> assertThat(Links.redirect(CAT)).isEqualTo("redirect:/mvc/cats/%C3%A9"));
    }

    @Test
    void aRedirectNeedsNoApplication() throws IOException, ServletException {
        receive("Host: localhost");
        assertThat(Links.redirect(CAT)).isEqualTo("redirect:/cats/%C3%A9");
    }

    @ParameterizedTest
    @CsvSource({
        "base-url=example.com, does not start with http",
        "base-url=https://example.com?a, has a query",
        "base-url=https://exa mple.com, is no URL",
        "allowed-hosts=https://shop.example, which is no host",
        "allowed-hosts=*, which is no host"
    })
    void aBadPropertyFails(String property, String fault) {
        app.withPropertyValues("routematch." + property)
                .run(context -> assertThat(context)
                        .getFailure()
                        .hasStackTraceContaining("routematch." + property.split("=", 2)[0])
                        .hasStackTraceContaining(fault));
    }
}
