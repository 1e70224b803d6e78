package dev.routematch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonAutoDetect.Visibility;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Jackson 2 and 3 see a value type as its text, whatever they are allowed to look at. */
class JacksonTest {
    private static final List<Visibility> VISIBILITIES = List.of(Visibility.DEFAULT, Visibility.ANY, Visibility.NONE);

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            dev.routematch.Slug           | green-tea   | Green Tea
            dev.routematch.NonEmptyString | ' '         | ''
            dev.routematch.LocalUrl       | /inbox?a=1  | //other.example
            dev.routematch.Uri            | ../a?b      | a b
            """)
    void aValueIsItsTextAndABadOneIsRefused(Class<?> type, String good, String bad) throws IOException {
        String text = "\"" + good + "\"";
        String keyed = "{" + text + ":1}";
        String badKey = "{\"" + bad + "\":1}";
        List<String> badValues = List.of("\"" + bad + "\"", "{\"text\":\"" + bad + "\"}", "{}");
        for (Visibility visibility : VISIBILITIES) {
            ObjectMapper two = new ObjectMapper().setVisibility(PropertyAccessor.ALL, visibility);
            var mapInTwo = two.getTypeFactory().constructMapType(Map.class, type, Integer.class);
            assertEquals(text, two.writeValueAsString(type.cast(two.readValue(text, type))));
            assertEquals(keyed, two.writeValueAsString(two.readValue(keyed, mapInTwo)));
            assertThrows(JacksonException.class, () -> two.readValue(badKey, mapInTwo));
            badValues.forEach(json -> assertThrows(JacksonException.class, () -> two.readValue(json, type), json));

            var three = tools.jackson.databind.json.JsonMapper.builder()
                    .changeDefaultVisibility(checker -> checker.with(visibility))
                    .build();
            var mapInThree = three.getTypeFactory().constructMapType(Map.class, type, Integer.class);
            Class<? extends Exception> refusal = tools.jackson.core.JacksonException.class;
            assertEquals(text, three.writeValueAsString(type.cast(three.readValue(text, type))));
            assertEquals(keyed, three.writeValueAsString(three.readValue(keyed, mapInThree)));
            assertThrows(refusal, () -> three.readValue(badKey, mapInThree));
            badValues.forEach(json -> assertThrows(refusal, () -> three.readValue(json, type), json));
        }
        ObjectMapper blind =
                JsonMapper.builder().disable(MapperFeature.USE_ANNOTATIONS).build();
        assertThrows(JacksonException.class, () -> blind.readValue(badValues.get(0), type));
    }

    @Test
    void anUpdateDoesNotReachTheField() throws IOException {
        LocalUrl url = LocalUrl.valueOf("/inbox");
        ObjectMapper mapper = new ObjectMapper().setVisibility(PropertyAccessor.ALL, Visibility.ANY);
        mapper.readerForUpdating(url).readValue("{\"text\":\"//other.example\"}");
        assertEquals("/inbox", url.toString());
    }

    @Test
    void queryPairsAreTheirTextToo() throws IOException {
        String json = "\"a=x%20y&b\"";
        var three = new tools.jackson.databind.ObjectMapper();
        assertEquals(json, three.writeValueAsString(new ObjectMapper().readValue(json, QueryPairs.class)));
        assertEquals(json, new ObjectMapper().writeValueAsString(three.readValue(json, QueryPairs.class)));
    }

    @Test
    void valueOfSaysWhatWasExpected() {
        assertEquals(
                "\"//a\" is not a path on this site, such as /home.",
                assertThrows(IllegalArgumentException.class, () -> LocalUrl.valueOf("//a"))
                        .getMessage());
    }
}
