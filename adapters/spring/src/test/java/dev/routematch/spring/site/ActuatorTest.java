package dev.routematch.spring.site;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ActuatorTest extends RunningSite {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            Moved#cat(Cat, String) ; {GET [/cats/{name}]}
            Moved#put(PutItem, Map); {PUT [/items/{id}], consumes [application/json]}
            Moved#item(Item)       ; {GET [/items/{id}]} and {GET [/shop/stock/items/{id}]}
            Moved#docs(Docs)       ; {GET [/docs/{lang}]} and {GET [/docs]}
            Moved#stored(Stored)   ; {GET [/files/{*path}]}
            Moved#tagged(Tagged)   ; {GET [/all/{name}/tags/{tag}]}
            Moved#yearly(Yearly)   ; {GET [/years/{year:[0-9]{4}}]}
            Moved#acl(Acl)         ; {GET [/buckets/{name}], params [acl]}
            Moved#thing(Thing)     ; {GET [/v1/things/{id}]}
            Catalog#relay(Relay, HttpMethod)  ; { [/relay/{id}]}
            Catalog#lookup(Lookup, HttpMethod); {[GET, POST] [/lookup]}
            Catalog#guide(Guide, Map)         ; {GET [/{lang}/guide/{topic}]} and {GET [/guide/{topic}]}
            Catalog#post(Post)                ; {GET [/posts/{id}.{format}]} and {GET [/posts/{id}]}
            Moved#purge(Purge)     ; { [/items/{id}], and [[PURGE dev.routematch.spring.site.Site$Purge]]}
            """)
    void listsEachRouteWithItsHandler(String handler, String predicates) throws IOException {
        List<Map<String, Object>> mappings = JsonPath.read(
                send("GET /actuator/mappings").body(), "$.contexts.*.mappings.dispatcherServlets.dispatcherServlet[*]");
        assertThat(mappings)
                .filteredOn(mapping -> mapping.get("handler").equals("dev.routematch.spring.site." + handler))
                .map(mapping -> mapping.get("predicate"))
                .containsExactlyInAnyOrder((Object[]) predicates.split("(?<=}) and "));
    }
}
