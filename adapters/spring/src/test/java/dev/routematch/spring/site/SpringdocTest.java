package dev.routematch.spring.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.DocumentContext;
import com.jayway.jsonpath.JsonPath;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpringdocTest extends RunningSite {
    private DocumentContext docs() throws IOException {
        return JsonPath.parse(send("GET /v3/api-docs").body());
    }

    @Test
    void anOperationHasItsAnnotationBodyAndResponse() throws IOException {
        String put = "$.paths['/items/{id}'].put";
        assertThat(docs().<String>read(put + ".summary")).isEqualTo("Renames an item");
        assertThat(docs().<String>read(put + ".requestBody.content['application/json'].schema.type"))
                .isEqualTo("object");
        assertThat(docs().<List<String>>read(put + ".responses['200'].content.*.schema.type"))
                .containsExactly("string");
        assertThat(docs().<List<String>>read(put + ".parameters[*].name")).containsExactly("id");
        assertThat(docs().<Map<String, Object>>read("$.paths['/report'].get.responses['200'].content"))
                .containsKeys("text/csv", "text/plain");
    }

    @Test
    void theRecordIsNoBodyAndNoSchema() throws IOException {
        assertThat(docs().<Map<String, Object>>read("$.paths['/upload.txt'].post"))
                .doesNotContainKeys("requestBody", "parameters");
        assertThat(docs().<List<Object>>read("$..schemas['Upload','Item','PutItem'].*"))
                .isEmpty();
    }

    @ParameterizedTest(name = "{2}: {0}")
    @CsvSource(delimiter = '|', textBlock = """
            /items/{id}            | get put delete | no PURGE, and Spring's method of the same shape
            /shop/stock/items/{id} | get            | an alias
            /v1/things/{id}        | get            | a mount
            /files/{path}          | get            | a rest
            /years/{year}          | get            | a regex
            /lookup                | get post delete | several methods, and Spring's
            /relay/{id}            | get post put patch delete head options | any method
            """)
    void aPathHasItsMethods(String path, String methods, String why) throws IOException {
        assertThat(docs().<Map<String, Object>>read("$.paths['" + path + "']"))
                .as(why)
                .containsOnlyKeys(methods.split(" "));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            /{lang}/guide/{topic} | lang topic
            /guide/{topic}        | topic
            /posts/{id}.{format}  | id format
            /posts/{id}           | id
            /products             | q query size shelves since sale price.min price.max filter
            """)
    void aPathHasItsParameters(String path, String names) throws IOException {
        assertThat(docs().<List<String>>read("$.paths['" + path + "'].get.parameters[*].name"))
                .containsExactly(names.split(" "));
    }

    @ParameterizedTest(name = "{1} of {0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /items/{id}  | id        | {in: 'path', required: true, schema: {type: 'integer', format: 'int64'}}
            /items/{id}  | size      | {in: 'query', required: false, description: 'Described.', schema: {type: 'integer', format: 'int32'}}
            /cats/{name} | name      | {in: 'path', required: true, schema: {type: 'string'}}
            /cats/{name} | page      | {in: 'query', required: false, schema: {type: 'integer', format: 'int32', default: 1}}
            /posts/{id}.{format} | format | {in: 'path', required: true, schema: {type: 'string', enum: ['json', 'csv']}}
            /tenants/{tenant}/users/{ids} | ids | {in: 'path', required: true, schema: {type: 'array', items: {type: 'integer', format: 'int64'}}}
            /sizes/{small} | small   | {in: 'path', required: true, schema: {type: 'integer', format: 'int32'}}
            /sizes/{small} | ratio   | {in: 'query', required: false, schema: {type: 'number', format: 'double', default: 0.5}}
            /sizes/{small} | token   | {in: 'query', required: true, schema: {type: 'string', format: 'uuid'}}
            /sizes/{small} | big     | {in: 'query', required: false, schema: {type: 'integer', format: 'int64', default: 9007199254740993}}
            /products    | q         | {in: 'query', required: true, schema: {type: 'string', pattern: '^(?:[a-z]+)$'}}
            /products    | query     | {in: 'query', required: false, deprecated: true, description: 'Another name for q.', schema: {type: 'string', pattern: '^(?:[a-z]+)$'}}
            /products    | size      | {in: 'query', required: false, schema: {type: 'integer', format: 'int32', default: 20, minimum: 1, maximum: 100}}
            /products    | shelves   | {in: 'query', required: false, style: 'form', explode: false, schema: {type: 'array', default: [1, 2], items: {type: 'integer', format: 'int32'}}}
            /products    | since     | {in: 'query', required: false, schema: {type: 'string', format: 'date', default: '2020-01-31', description: 'At least 2000-01-01.'}}
            /products    | sale      | {in: 'query', required: false, schema: {type: 'boolean', default: false}}
            /products    | price.min | {in: 'query', required: false, schema: {type: 'integer', format: 'int32'}}
            /products    | filter    | {in: 'query', required: false, style: 'deepObject', explode: true, schema: {type: 'object', additionalProperties: {type: 'integer', format: 'int32'}}}
            """)
    void aParameterHasItsTypeAndDefault(String path, String name, String expected) throws IOException {
        List<Map<String, Object>> found =
                docs().read("$.paths['" + path + "'].get.parameters[?(@.name == '" + name + "')]");
        assertThat(found).hasSize(1);
        found.get(0).remove("name");
        assertThat(found.get(0)).isEqualTo(JsonPath.parse(expected).json());
    }

    @Test
    void aGroupHasTheParametersToo() throws IOException {
        String group = send("GET /v3/api-docs/items").body();
        assertThat(JsonPath.<List<String>>read(group, "$.paths['/items/{id}'].get.parameters[*].name"))
                .containsExactlyInAnyOrder("id", "size");
        assertThat(JsonPath.<Map<String, Object>>read(group, "$.paths['/items/{id}']"))
                .containsOnlyKeys("get", "put", "delete");
    }
}
