package dev.routematch.check;

import dev.routematch.check.link.Beans;
import dev.routematch.check.link.OwnCode;
import java.net.URL;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;

/** What to do about a broken link: the values of {@value #PROPERTY}. */
enum Mode {
    FAIL,
    WARN,
    OFF;

    static final String PROPERTY = "routematch.templates.check";

    /** Boot sets this for a {@code @SpringBootTest}. */
    private static final String IN_A_TEST = "org.springframework.boot.test.context.SpringBootTestContextBootstrapper";

    /** Where Maven, Gradle and the usual editors put the classes of tests. */
    private static final Pattern TEST_OUTPUT =
            Pattern.compile("/(test-classes|classes/\\w+/\\w*[tT]est|out/test/[^/]+|bin/test)/([^/]*/?)$");

    static Mode of(ApplicationContext context) {
        return Binder.get(context.getEnvironment()).bind(PROPERTY, Mode.class).orElseGet(() -> {
            if (!context.getEnvironment().containsProperty(IN_A_TEST)) {
                return WARN;
            }
            return Beans.annotated(context, SpringBootConfiguration.class).stream()
                            .allMatch(Mode::isOfATest)
                    ? OFF
                    : FAIL;
        });
    }

    private static boolean isOfATest(Class<?> application) {
        String topPackage = application.getPackageName().split("\\.", 2)[0];
        return application.isMemberClass()
                || isAmongTests(
                        OwnCode.locationOf(application),
                        application.getClassLoader().resources(topPackage).map(URL::toString));
    }

    /**
     * Whether a class is among the tests of a project that has other classes too.
     *
     * @param packages where the class path has its topmost package
     */
    static boolean isAmongTests(String location, Stream<String> packages) {
        return TEST_OUTPUT.matcher(location).find()
                && packages.anyMatch(other ->
                        other.startsWith("file:") && !TEST_OUTPUT.matcher(other).find());
    }
}
