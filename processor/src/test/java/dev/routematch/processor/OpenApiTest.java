package dev.routematch.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import java.util.Collections;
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
        for (JsonNode schema : document.findParents("pattern")) {
            assertEquals("string", schema.path("type").asText(), schema::toString);
        }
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
                 {'name': 'b', 'in': 'path', 'required': true, 'schema': {'type': 'string', 'pattern': '^(?:[Xx])$'}},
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
    void requiresTheKeysThatTheTemplateHas() throws IOException {
        JsonNode paths = document("""
                record Range(@Param Optional<String> min) {}
                @Route(value = "/x?a", aliases = "/y") record X(@Param(aliases = "a") String b) implements R {}
                @Route("/k?p[min]") record K(@Params("p[*]") Range range) implements R {}
                """).get("paths");
        assertJson("""
                [{'name': 'b', 'in': 'query', 'schema': {'type': 'string'}},
                 {'name': 'a', 'in': 'query', 'description': 'Another name for b.', 'required': true, 'schema': {'type': 'string'}}]
                """, paths.at("/~1x/get/parameters"));
        assertJson("""
                [{'name': 'b', 'in': 'query', 'required': true, 'schema': {'type': 'string'}},
                 {'name': 'a', 'in': 'query', 'description': 'Another name for b.', 'deprecated': true, 'schema': {'type': 'string'}}]
                """, paths.at("/~1y/get/parameters"));
        assertJson(
                "[{'name': 'p[min]', 'in': 'query', 'required': true, 'schema': {'type': 'string'}}]",
                paths.at("/~1k/get/parameters"));
    }

    @Test
    void describesTheProblemThatTheRuntimeSends() throws IOException {
        JsonNode document = document("@Route(\"/\") record A() implements R {}");
        assertFalse(document.at("/paths/~1/get/responses/400").has("content"), "Spring sends its own error page");
        JsonNode properties = document.at("/components/schemas/Problem/properties");
        JsonNode sent =
                JSON.readTree(Match.paramInt("n").match("/?n=x").<String>fold(error -> error.toJson(), n -> ""));
        assertEquals(names(sent), names(properties));
        assertEquals(names(sent.at("/problems/0")), names(properties.at("/problems/items/properties")));
    }

    private JsonNode newForms() throws IOException {
        return document(Map.of("Forms", Files.readString(Path.of("src/test/resources/OpenApiForms.java.txt"))));
    }

    @Test
    void hasAnOperationForEachMethodAndFormWithItsGroupAsTag() throws IOException {
        JsonNode document = newForms();
        List<String> operations = new ArrayList<>();
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .properties()
                        .forEach(operation -> operations.add(operation.getKey() + " " + path.getKey() + " "
                                + operation.getValue().get("operationId").asText()
                                + operation.getValue().path("tags"))));
        operations.removeIf(operation -> operation.matches("get /(values|keyed|lists).*"));
        assertEquals("""
                get / index
                get /admin adminIndex["Admin"]
                get /admin/users adminUsersIndex["Admin.Users"]
                post /cache cachePost
                get /hooks hook
                put /hooks hookPut
                post /hooks hookPost
                delete /hooks unhook
                options /hooks hookOptions
                head /hooks hookHead
                patch /hooks hookPatch
                trace /hooks hookTrace
                get /login login
                post /login loginPost
                get /news/{id} news_4
                get /news/{id}.{format} news_3
                get /{lang}/news/{id} news_2
                get /{lang}/news/{id}.{format} news
                """.lines().toList(), operations);
        assertJson("[{'name': 'Admin'}, {'name': 'Admin.Users'}]", document.get("tags"));
        assertJson("['PURGE /cache']", document.get("x-routematch-omitted"));
    }

    @Test
    void saysBoundsRegexesFormatsAndAliases() throws IOException {
        JsonNode parameters = newForms().at("/paths/~1values~1{id}~1{month}~1{code}/get/parameters");
        assertJson("""
                [{'name': 'id', 'in': 'path', 'required': true,
                  'schema': {'type': 'integer', 'format': 'int64', 'description': 'Its text matches [0-9]+'}},
                 {'name': 'month', 'in': 'path', 'required': true,
                  'schema': {'type': 'string', 'pattern': '^(?:[0-9]{2})$', 'description': 'an integer of at most 12'}},
                 {'name': 'code', 'in': 'path', 'required': true,
                  'schema': {'type': 'string', 'pattern': '^(?:[a-z]+)$', 'allOf': [{'type': 'string', 'pattern': '^(?:[^x]{2})$'}]}},
                 {'name': 'size', 'in': 'query', 'schema': {'type': 'integer', 'format': 'int32', 'minimum': 1, 'maximum': 100, 'default': 20}},
                 {'name': 'limit', 'in': 'query', 'description': 'Another name for size.', 'deprecated': true,
                  'schema': {'type': 'integer', 'format': 'int32', 'minimum': 1, 'maximum': 100}},
                 {'name': 'year', 'in': 'query',
                  'schema': {'type': 'string', 'pattern': '^(?:(?:[0-9]{2}))$', 'description': 'a year as yy', 'default': '30'}},
                 {'name': 'since', 'in': 'query', 'required': true,
                  'schema': {'type': 'string', 'format': 'date', 'description': 'a date no earlier than 2000-01-01'}},
                 {'name': 'wait', 'in': 'query', 'schema': {'type': 'string', 'description': 'a duration, such as PT15M', 'default': 'PT-0.5S'}}]
                """, parameters);
    }

    @Test
    void saysListsInASegmentAndTheDefaultsOfCollections() throws IOException {
        assertJson("""
                [{'name': 'ids', 'in': 'path', 'required': true,
                  'schema': {'type': 'array', 'items': {'type': 'integer', 'format': 'int64'}, 'minItems': 1}},
                 {'name': 'tags', 'in': 'path', 'required': true,
                  'schema': {'type': 'string', 'description': 'values separated by \\'+\\', each text'}},
                 {'name': 'n', 'in': 'query', 'style': 'form', 'explode': false,
                  'schema': {'type': 'array', 'items': {'type': 'integer', 'format': 'int32'}, 'uniqueItems': true, 'default': [1, 2]}}]
                """, newForms().at("/paths/~1lists~1{ids}~1{tags}/get/parameters"));
    }

    @Test
    void keyedParametersAreADeepObjectWhereThatFits() throws IOException {
        assertJson("""
                [{'name': 'size', 'in': 'query', 'required': true, 'style': 'deepObject', 'explode': true,
                  'schema': {'type': 'object', 'required': ['min'], 'properties': {'min': {'type': 'boolean'}, 'max': {'type': 'string'}}}},
                 {'name': 'price.min', 'in': 'query', 'required': true, 'schema': {'type': 'boolean'}},
                 {'name': 'price.max', 'in': 'query', 'schema': {'type': 'string'}},
                 {'name': 'deep[age][min]', 'in': 'query', 'required': true, 'schema': {'type': 'boolean'}},
                 {'name': 'deep[age][max]', 'in': 'query', 'schema': {'type': 'string'}},
                 {'name': 'label', 'in': 'query', 'style': 'deepObject', 'explode': true,
                  'schema': {'type': 'object', 'propertyNames': {'type': 'string', 'enum': ['de', 'fr']}, 'additionalProperties': {'type': 'string'}}},
                 {'name': 'meta', 'in': 'query', 'description': 'Keys of the form m_*.', 'style': 'form', 'explode': true,
                  'schema': {'type': 'object', 'propertyNames': {'type': 'string', 'pattern': '^(?:m_[\\\\s\\\\S]+)$'},
                             'additionalProperties': {'type': 'array', 'items': {'type': 'string'}}}}]
                """, newForms().at("/paths/~1keyed/get/parameters"));
    }

    /** Each row is what {@code @Param} says, a type, a text that the pattern takes, and one that it does not. */
    @Test
    void aPatternMeansTheSameInJavaScript() throws IOException {
        String[][] rows = {
            {"regex = \"(?i)v\\\\p{XDigit}+\"", "String", "V1f", "v1g"},
            {"regex = \"a|b\\\\-c\\\\_\"", "String", "b-c_", "ab-c_"},
            {"regex = \"[\\\\w-.]+}\"", "String", "a-.}", "a,}"},
            {"regex = \"[\\\\p{L}&&[^q]].\"", "String", "é😀", "q😀"},
            {"regex = \"\\\\d{3}\"", "int", "007", "7"},
            {"format = \"d MMM yyyy\"", "LocalDate", "29 Feb 2024", "29 Fev 2024"},
        };
        StringJoiner components = new StringJoiner(", ");
        for (int i = 0; i < rows.length; i++) {
            components.add("@Param(" + rows[i][0] + ") " + rows[i][1] + " p" + i);
        }
        List<String> patterns = document("@Route(\"/\") record A(" + components + ") implements R {}")
                .findValuesAsText("pattern");
        StringBuilder script = new StringBuilder();
        for (int i = 0; i < rows.length; i++) {
            script.append("console.log([%s, %s].map(text => new RegExp(%s, 'u').test(text)).join());\n"
                    .formatted(Node.quote(rows[i][2]), Node.quote(rows[i][3]), Node.quote(patterns.get(i))));
        }
        assertEquals(Collections.nCopies(rows.length, "true,false"), new Node(folder).run(script.toString()));
    }

    private static List<String> names(JsonNode object) {
        List<String> names = new ArrayList<>();
        object.fieldNames().forEachRemaining(names::add);
        return names;
    }
}
