package dev.routematch.spring.blog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.routematch.spring.Http;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.security.web.firewall.RequestRejectedException;
import org.springframework.security.web.firewall.StrictHttpFirewall;

class SecurityTest extends RunningBlog {
    @ParameterizedTest
    @CsvSource({"/owners/ann/bills, 200", "/owners/root/bills, 403", "/owners/r%6Fot/bills, 403"})
    void aRuleReadsTheCaptures(String target, int status) throws IOException {
        assertThat(get(target, as("reader")).status()).isEqualTo(status);
    }

    static Stream<Arguments> dispatches() {
        return Stream.of("/public/dispatch", "/public/servlet")
                .flatMap(from ->
                        Stream.of("FORWARD", "INCLUDE", "ASYNC", "ERROR").map(by -> Arguments.of(from, by)));
    }

    /** The rule after this one lets any reader in, so a rule that is passed over shows the secret. */
    @ParameterizedTest(name = "{1} from {0}")
    @MethodSource("dispatches")
    void aRuleHoldsForEveryKindOfDispatch(String from, String by) throws IOException {
        assertThat(get(from, "By: " + by, "To: /secret", as("admin")).body()).isEqualTo("the secret");
        assertThat(get(from, "By: " + by, "To: /secret", as("reader")).body()).doesNotContain("the secret");
    }

    @ParameterizedTest(name = "{1} from {0}")
    @MethodSource("dispatches")
    void aRuleLeavesADispatchToAnotherServletAlone(String from, String by) throws IOException {
        assertThat(get(from, "By: " + by, "To: /other/secret", as("reader")).body())
                .isEqualTo("servlet");
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
            GET  | /profile  | 403 | a rule on the form's record
            POST | /profile  | 200 | leaves its POST open
            GET  | /settings | 403 | a rule on the group covers the form
            POST | /settings | 403 | and its POST
            """)
    void aGroupCoversAFormAndItsPost(String method, String path, int status, String why) throws IOException {
        assertThat(Http.send(port, method + " /my%20blog" + path, as("reader")).status())
                .as(why)
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"/owners/ann/bills, ?continue, 1", "/owners/ann/bills?page=2, &continue, 2"})
    void aLoginReturnsToAStrictRoute(String target, String marker, int page) throws IOException {
        Http.Answer refused = get(target, "Accept: text/html");
        Http.Answer login = Http.send(
                port,
                "POST /my%20blog/login",
                sessionOf(refused),
                "Content-Type: application/x-www-form-urlencoded",
                "",
                "username=reader&password=x");
        assertThat(login.summary()).isEqualTo("302 /my%20blog" + target + marker);
        assertThat(get(target + marker, sessionOf(login)).summary()).isEqualTo("200 Bills[owner=ann, page=%d]", page);
    }

    private static String sessionOf(Http.Answer answer) {
        return "Cookie: " + answer.headers().get("set-cookie").split(";", 2)[0];
    }

    @ParameterizedTest
    @CsvSource({
        "/wizard?continue, 200 Wizard[resume=true]",
        "/owners/ann/bills?continue=1, 400",
        "/owners/ann/bills?discontinue, 400",
        "/owners/ann/bills?x&continue, 400"
    })
    void onlyTheMarkerOfALoginIsDropped(String target, String expected) throws IOException {
        assertThat(get(target, as("reader")).summary()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PURGE", "QUERY"})
    void theFirewallRefusesOtherMethods(String method) {
        MockHttpServletRequest request = new MockHttpServletRequest(method, "/");
        assertThatThrownBy(() -> new StrictHttpFirewall().getFirewalledRequest(request))
                .isInstanceOf(RequestRejectedException.class);
    }
}
