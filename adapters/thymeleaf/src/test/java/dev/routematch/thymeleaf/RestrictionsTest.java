package dev.routematch.thymeleaf;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.routematch.thymeleaf.shop.ShopApplication;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thymeleaf.exceptions.TemplateEngineException;

/** What Thymeleaf refuses differs between its versions, so each page is rendered to see. */
class RestrictionsTest {
    private static final List<String> VALUES = List.of(
            "param.q",
            "T(java.lang.Math).abs(7)",
            "new java.lang.String('7')",
            "@environment.getProperty('x', '7')",
            "id");

    private static final List<String> PAGES = List.of(
            "<a th:href=\"${X}\"></a>",
            "<img th:src=\"@{'/orders/' + ${X}}\">",
            "<a th:href=\"@{/orders/__${X}__}\"></a>",
            "<a th:href=\"@{/search(q=${X})}\"></a>",
            "<a th:href=\"${X} != null ? @{/about} : @{/}\"></a>",
            "<form th:action=\"${X}\"></form>",
            "<form th:action=\"@{|/orders/${X}|}\"></form>",
            "<button th:formaction=\"${X}\"></button>",
            "<form th:attr=\"action=${X}\"></form>",
            "<p th:hx-get=\"|/orders/${X}|\"></p>",
            "<p th:text=\"@{${X}}\"></p>",
            "<a th:with=\"v=${X}\" th:href=\"@{/orders/{id}(id=${v})}\"></a>");

    @Test
    void aLinkIsAFaultJustIfItsPageCannotBeRendered(@TempDir Path folder) throws IOException {
        Set<Boolean> seen = new HashSet<>();
        try (Running shop = Running.start(
                ShopApplication.class,
                "routematch.templates.check=off",
                "spring.thymeleaf.cache=false",
                "logging.level.org.thymeleaf=off")) {
            for (String page : PAGES) {
                for (String value : VALUES) {
                    String markup = page.replace("X", value);
                    boolean refused = shop.verdictOn(folder, markup).startsWith("Thymeleaf refuses to evaluate");
                    assertEquals(fails(shop), refused, markup);
                    seen.add(refused);
                }
            }
        }
        assertEquals(Set.of(true, false), seen);
    }

    private static boolean fails(Running shop) {
        try {
            shop.render("page", "", Map.of("id", 7));
            return false;
        } catch (TemplateEngineException e) {
            return true;
        }
    }
}
