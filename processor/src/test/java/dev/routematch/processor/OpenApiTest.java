package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.routematch.Match;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenApiTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @TempDir
    Path folder;

    /** The document, which swagger-parser has to read with no message. */
    private JsonNode document(Map<String, String> sources) throws IOException {
        Workspace work = new Workspace(folder);
        assertTrue(work.javac(sources, "-Aroutematch.openapi=true", "-proc:only"), work::output);
        String text = Files.readString(work.resource(sources.keySet().iterator().next() + ".openapi.json"));
        SwaggerParseResult parsed = new OpenAPIV3Parser().readContents(text);
        assertEquals(List.of(), parsed.getMessages());
        JsonNode document = JSON.readTree(text);
        assertEquals(
                document.get("paths").size(), parsed.getOpenAPI().getPaths().size());
        Set<String> shapes = new HashSet<>();
        document.get("paths").fieldNames().forEachRemaining(path -> assertTrue(shapes.add(shape(path)), path));
        List<String> ids = document.findValuesAsText("operationId");
        assertEquals(ids.size(), Set.copyOf(ids).size());
        return document;
    }

    private JsonNode document(String members) throws IOException {
        return document(Map.of("R", Compiled.IMPORTS + "@Routes sealed interface R {\n" + members + "}"));
    }

    private static String shape(String path) {
        return path.replaceAll("\\{[^}]*}", "{}");
    }

    private static void assertJson(String expected, JsonNode actual) throws IOException {
        assertEquals(JSON.readTree(expected.replace('\'', '"')), actual);
    }

    @Test
    void hasEveryOperationOfGitHubWithItsParameters() throws IOException {
        String table = Shared.read("tables/github.tsv");
        JsonNode document = document(new RouteTableTest().sources(table));
        assertEquals(1234, document.findValues("operationId").size());
        Map<String, JsonNode> items = new HashMap<>();
        document.get("paths").properties().forEach(item -> items.put(shape(item.getKey()), item.getValue()));
        for (String line : table.lines().toList()) {
            String[] columns = line.split("\t", -1);
            StringJoiner found = new StringJoiner(" ");
            for (JsonNode parameter : items.get(shape(columns[1]))
                    .get(columns[0].toLowerCase(Locale.ROOT))
                    .path("parameters")) {
                String name = parameter.has("description")
                        ? parameter.get("description").asText().replaceAll("This route calls it (.*)\\.", "$1")
                        : parameter.get("name").asText();
                found.add(name + ":" + type(parameter.get("schema")) + (parameter.has("required") ? "" : "?"));
            }
            String expected = (columns[2] + " " + columns[3]).strip().replaceAll(">(?!\\?)", ">?");
            assertEquals(URLDecoder.decode(expected, UTF_8), found.toString(), line);
        }
    }

    /** A schema as the table spells it. */
    private static String type(JsonNode schema) {
        if (schema.has("items")) {
            return "list<" + type(schema.get("items")) + ">";
        } else if (schema.has("enum")) {
            StringJoiner texts = new StringJoiner("|", "enum(", ")");
            schema.get("enum").forEach(text -> texts.add(text.asText()));
            return texts.toString();
        }
        String name = schema.path("format").asText(schema.get("type").asText());
        return Map.of("int32", "int", "int64", "long", "boolean", "bool", "date-time", "instant")
                .getOrDefault(name, name);
    }

    @Test
    void isValidForEveryFormAndAwkwardText() throws IOException {
        JsonNode all = document(Map.of("All", Files.readString(Path.of("src/test/resources/All.java.txt"))));
        assertTrue(all.at("/paths/~1g~1{owner}~1old/get/responses").has("308"));
        JsonNode awkward = document(
                Map.of("p.Awkward", Files.readString(Path.of("src/test/resources/manifest/Awkward.java.txt"))));
        assertEquals(
                "a b\r\n\u00a0\ufeff",
                awkward.at("/paths/~1k/get/parameters/1/name").asText());
        assertJson("['M-SEARCH /caf\u00e9/a b/\ud83d\ude00/']", awkward.get("x-routematch-omitted"));
    }

    @Test
    void saysTypesDefaultsAndStyles() throws IOException {
        JsonNode parameters = document("""
                enum E { IN_USE, @Literal("+1") UP }
                record Id(long value) {}
                @Route("/{a:[a-z]\\\\d}/{b:(?i)x}") record A(String a, String b,
                    @Param(defaultValue = "007") Id c, @Param(defaultValue = "IN-USE") E d, @Param boolean e,
                    @Param(defaultValue = ".5") double f, @Param Set<UUID> g, @Param(separator = ",") List<Byte> h,
                    @Param(separator = "|") List<String> i, @Param(defaultValue = "2030-01-01T00:00Z") OffsetDateTime j,
                    @Param LocalDate k) implements R {}
                """).at("/paths/~1{a}~1{b}/get/parameters");
        assertJson("""
                [{'name': 'a', 'in': 'path', 'required': true, 'schema': {'type': 'string', 'pattern': '^(?:[a-z]\\\\d)$'}},
                 {'name': 'b', 'in': 'path', 'required': true, 'schema': {'type': 'string', 'description': 'Matches the Java regex (?i)x'}},
                 {'name': 'c', 'in': 'query', 'schema': {'type': 'integer', 'format': 'int64', 'default': 7}},
                 {'name': 'd', 'in': 'query', 'schema': {'type': 'string', 'enum': ['in_use', '+1'], 'default': 'in_use'}},
                 {'name': 'e', 'in': 'query', 'schema': {'type': 'boolean', 'default': false}},
                 {'name': 'f', 'in': 'query', 'schema': {'type': 'number', 'format': 'double', 'default': 0.5}},
                 {'name': 'g', 'in': 'query', 'style': 'form', 'explode': true,
                  'schema': {'type': 'array', 'items': {'type': 'string', 'format': 'uuid'}, 'uniqueItems': true}},
                 {'name': 'h', 'in': 'query', 'style': 'form', 'explode': false,
                  'schema': {'type': 'array', 'items': {'type': 'integer', 'format': 'int32', 'minimum': -128, 'maximum': 127}}},
                 {'name': 'i', 'in': 'query', 'style': 'pipeDelimited', 'explode': false,
                  'schema': {'type': 'array', 'items': {'type': 'string'}}},
                 {'name': 'j', 'in': 'query', 'schema': {'type': 'string', 'format': 'date-time', 'default': '2030-01-01T00:00:00Z'}},
                 {'name': 'k', 'in': 'query', 'required': true, 'schema': {'type': 'string', 'format': 'date'}}]
                """, parameters);
    }

    @Test
    void takesItsTextFromJavadoc() throws IOException {
        JsonNode operation = document("""
                /**
                 * Finds "a\\b" with {@code {q}},
                 * as {@link String#strip() strip} does.
                 *
                 * <p>See {@link Object}.
                 *
                 * @param text what to
                 *     find
                 */
                @Route("/") record A(@Param("q") String text) implements R {}
                """).at("/paths/~1/get");
        String summary = "Finds \"a\\b\" with {q}, as strip does.";
        assertEquals(summary, operation.get("summary").asText());
        assertEquals(summary + "\n\nSee Object.", operation.get("description").asText());
        assertEquals("what to find", operation.at("/parameters/0/description").asText());
    }

    @Test
    void routesOfOneShapeShareAPathAndAnOperation() throws IOException {
        JsonNode paths = document("""
                @Route("/u/{id}") record A(int id, @Param String q) implements R {}
                @Route("/u/{name}?v=2") record B(String name, @Param String q) implements R {}
                @Route("PUT /u/{key}/{more}") record C(String key, OptionalInt more) implements R {}
                """).get("paths");
        assertJson("""
                [{'name': 'id', 'in': 'path', 'required': true,
                  'schema': {'anyOf': [{'type': 'integer', 'format': 'int32'}, {'type': 'string'}]}},
                 {'name': 'q', 'in': 'query', 'required': true, 'schema': {'type': 'string'}},
                 {'name': 'v', 'in': 'query', 'description': 'Selects the route.', 'schema': {'type': 'string', 'enum': ['2']}}]
                """, paths.at("/~1u~1{id}/get/parameters"));
        assertEquals("id", paths.at("/~1u~1{id}/put/parameters/0/name").asText());
        assertEquals("c", paths.at("/~1u~1{key}~1{more}/put/operationId").asText());
    }

    @Test
    void describesTheProblemThatTheRuntimeSends() throws IOException {
        JsonNode document = document("@Route(\"/\") record A() implements R {}");
        String reference = document.at("/paths/~1/get/responses/400/content/application~1problem+json/schema/$ref")
                .asText();
        JsonNode properties = document.at(reference.substring(1)).get("properties");
        JsonNode sent =
                JSON.readTree(Match.paramInt("n").match("/?n=x").<String>fold(error -> error.toJson(), n -> ""));
        assertEquals(names(sent), names(properties));
        assertEquals(names(sent.at("/problems/0")), names(properties.at("/problems/items/properties")));
    }

    private static List<String> names(JsonNode object) {
        List<String> names = new ArrayList<>();
        object.fieldNames().forEachRemaining(names::add);
        return names;
    }
}
