package dev.routematch.spring.twin;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.DocumentContext;
import com.jayway.jsonpath.JsonPath;
import dev.routematch.Param;
import dev.routematch.Route;
import dev.routematch.Routes;
import dev.routematch.spring.RouteMapping;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Springdoc's document where several methods share a path, or several controllers a method. */
class SharedPathsTest {
    @Routes
    sealed interface Store {
        @Route("/buckets/{name}?acl")
        record Acl(String name, @Param String user) implements Store {}

        @Route("/buckets/{bucket}?view=tags")
        record Tags(
                String bucket, @Param String user, @Param int limit) implements Store {}

        @Route("/index.php?action=view")
        record Show() implements Store {}

        @Route("/twins/{id}")
        record ByNumber(int id) implements Store {}

        @Route("/twins/{name}")
        record ByName(String name) implements Store {}

        @Route("/cats/{cat}")
        record Cat(int cat, @Param boolean purring) implements Store {}

        @Route("/dogs/{dog}")
        record Dog(String dog) implements Store {}

        @Route("GET|PUT /files/{*path}")
        record Stored(String path) implements Store {}

        @Route("/codes/{code:[a-z]{2}\\}?}/{word:(?i)\\p{L}+}/{plain:[^/.]{2,}(?:-\\d)?}")
        record Code(String code, String word, String plain) implements Store {}
    }

    abstract static class Base<R> {
        @RouteMapping
        String show(R route) {
            return route.toString();
        }
    }

    @RestController
    static class Cats extends Base<Store.Cat> {}

    @RestController
    static class Dogs extends Base<Store.Dog> {}

    @RestController
    static class Others {
        @RouteMapping
        void acl(Store.Acl route) {}

        @RouteMapping
        void tags(Store.Tags route) {}

        @RouteMapping
        void show(Store.Show route) {}

        @RouteMapping
        void byNumber(Store.ByNumber route) {}

        @RouteMapping
        void byName(Store.ByName route) {}

        @RouteMapping
        void stored(Store.Stored route) {}

        @RouteMapping
        void code(Store.Code route) {}

        @DeleteMapping("/dogs/{x}")
        void delete(@PathVariable String x) {}
    }

    @AutoClose
    static final App APP = new App(
            Cats.class, Dogs.class, Others.class, "with=springdoc", "with=hateoas", "springdoc.api-docs.enabled=true");

    private final DocumentContext docs =
            JsonPath.parse(APP.send("GET /v3/api-docs").body());

    @Test
    void eachShapeHasOnePath() {
        assertThat(docs.<Map<String, Object>>read("$.paths"))
                .containsOnlyKeys(
                        "/buckets/{bucket}",
                        "/index.php",
                        "/twins/{id}",
                        "/cats/{cat}",
                        "/dogs/{dog}",
                        "/files/{path}",
                        "/codes/{code}/{word}/{plain}");
    }

    @ParameterizedTest(name = "{1} {0}")
    @CsvSource(delimiter = '|', textBlock = """
            /buckets/{bucket} | get    | bucket user     | acl view limit
            /index.php        | get    | action          | ''
            /twins/{id}       | get    | id              | ''
            /cats/{cat}       | get    | cat             | purring
            /dogs/{dog}       | get    | dog             | ''
            /dogs/{dog}       | delete | dog             | ''
            /files/{path}     | put    | path            | ''
            """)
    void aParameterIsRequiredIfAllRoutesRequireIt(String path, String method, String required, String optional) {
        String names = "$.paths['" + path + "']." + method + ".parameters[?(@.required == %s)].name";
        assertThat(docs.<List<String>>read(names.formatted(true)))
                .containsExactlyInAnyOrder(StringUtils.tokenizeToStringArray(required, " "));
        assertThat(docs.<List<String>>read(names.formatted(false)))
                .containsExactlyInAnyOrder(StringUtils.tokenizeToStringArray(optional, " "));
    }

    @Test
    void aLiteralHasItsValueAndASharedCaptureBothTypes() {
        assertThat(docs.<List<String>>read("$.paths['/index.php'].get.parameters[0].schema.enum"))
                .containsExactly("view");
        assertThat(docs.<List<String>>read("$.paths['/twins/{id}'].get.parameters[0].schema.anyOf[*].type"))
                .containsExactlyInAnyOrder("integer", "string");
    }

    @Test
    void aRegexIsAPatternOnlyIfJavaScriptReadsItAlike() {
        String schemas = "$.paths['/codes/{code}/{word}/{plain}'].get.parameters[*].schema.";
        assertThat(docs.<List<String>>read(schemas + "pattern"))
                .containsExactly("^(?:[a-z]{2}\\}?)$", "^(?:[^/.]{2,}(?:-\\d)?)$");
        assertThat(docs.<List<String>>read(schemas + "description"))
                .containsExactly("It matches Java's regex (?i)\\p{L}+.");
    }

    @Test
    void anInheritedMethodGetsItsControllersRoute() {
        assertThat(APP.send("GET /dogs/rex").summary()).isEqualTo("200 Dog[dog=rex]");
    }
}
