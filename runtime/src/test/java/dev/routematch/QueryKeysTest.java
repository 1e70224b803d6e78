package dev.routematch;

import static dev.routematch.Match.flag;
import static dev.routematch.Match.noOtherParams;
import static dev.routematch.Match.param;
import static dev.routematch.Match.paramInt;
import static dev.routematch.Match.paramList;
import static dev.routematch.Match.paramMap;
import static dev.routematch.Match.paramMultimap;
import static dev.routematch.Match.paramSet;
import static dev.routematch.Match.params;
import static dev.routematch.Match.segment;
import static dev.routematch.Match.str;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parameters that read more than their own key: aliases, brackets, patterns and maps. */
class QueryKeysTest {
    private static final Map<String, Match<?>> MATCHES = Map.ofEntries(
            Map.entry("list", paramList("id", Codecs.INT).aliases("n").skip(noOtherParams())),
            Map.entry(
                    "beside",
                    Hit.of("", paramList("id", Codecs.INT), paramInt("id[0]").optional())),
            Map.entry("others", Hit.of("", paramList("id", Codecs.INT), params())),
            Map.entry("default", paramList("f", Codecs.STRING, ",").lenient().orElse(List.of("a"))),
            Map.entry("alias", param("q").aliases("query")),
            Map.entry("flag", flag("a").aliases("b")),
            Map.entry(
                    "keyed",
                    Hit.of(
                                    "",
                                    paramInt("gt").aliases("above").keyed("age[*]"),
                                    param("name").optional())
                            .keyed("filter[*]")),
            Map.entry("lazy", Match.lazy(() -> paramInt("n")).keyed("a.*").skip(noOtherParams())),
            Map.entry(
                    "map",
                    Hit.of("", paramMap("f[*]", Codecs.STRING, Codecs.INT), paramList("f[tag]", Codecs.STRING))
                            .skip(noOtherParams())),
            Map.entry(
                    "rivals",
                    Hit.of(
                            "",
                            paramMap("*_max", Codecs.STRING, Codecs.INT),
                            paramMap("min_*", Codecs.STRING, Codecs.INT),
                            paramMap("min_price_*", Codecs.STRING, Codecs.INT),
                            paramMap("*", Codecs.STRING, Codecs.INT))),
            Map.entry("nested", paramInt("age[gt]").keyed("filter[*]")),
            Map.entry("dotted", paramInt("age[gt]").keyed("filter.*")),
            Map.entry("typed", paramMap("n.*", Codecs.INT, Codecs.STRING)),
            Map.entry("multi", paramMultimap("f[*]", Codecs.STRING, Codecs.INT)));

    @ParameterizedTest(name = "{0}: {3}")
    @CsvSource(delimiter = '|', textBlock = """
            list    | id[]=4&id=5&n[]=2                      | [4, 5, 2]               | in the order sent
            list    | id%5B10%5D=1&id[9]=2&id[]=3&id[009]=4  | [3, 2, 4, 1]            | numbered ones last, by number
            list    | id[99999999999999999999]=1&id[0]=2     | [2, 1]                  | any number
            list    | id[0]=x                                | 400 id=x@8              | a bad element
            list    | id[a]=1                                | 400 id[a]=1@8           | no number
            beside  | id[0]=1&id[1]=2                        | [[2], Optional[1]]      | another parameter's key
            others  | id[]=1&id=2                            | [[2], id%5B%5D=1]       | the other pairs take it
            default | x                                      | [a]                     | absent is the default
            default | f=                                     | []                      | empty is empty
            alias   | query=a&q=a                            | a                       | equal values
            alias   | query=a&q=b                            | 400 q=b@12              | two values
            flag    | b                                      | true                    | an alias of a flag
            keyed   | filter[age][above]=3&filter[name]=x    | [3, Optional[x]]        | brackets nest
            keyed   | age[gt]=3                              | 400 filter[age][gt]@11  | the whole key is named
            lazy    | a.n=1                                  | 1                       | inside a lazy matcher
            map     | f[a]=1&f[tag][]=x&f[b]=                | [{a=1}, [x]]            | a declared key is not the map's
            map     | f[a]=x&f[b]=1&f[b]=2                   | 400 f[a]=x@7 f[b]=2@21  | every bad entry
            map     | f[]=1                                  | 400 f[]=1@6             | an empty key does not fit
            map     | f[a]=1&f[b]=x&f[a]=2                   | 400 f[b]=x@14 f[a]=2@21 | faults in the order of the URL
            rivals  | min_price_a=1&b=2                      | [{}, {}, {a=1}, {b=2}]  | the longer pattern wins
            rivals  | min_a_max=1&b_max=2                    | [{b=2}, {a_max=1}, {}, {}] | then the one with more in front
            nested  | filter[age][gt]=3                      | 3                       | a key's own brackets nest
            dotted  | filter.age[gt]=3                       | 3                       | but only in brackets
            typed   | n.1=a&n.01=a                           | {1=a}                   | keys that are equal once read
            typed   | n.x=a                                  | 400 n.x=x@2             | a bad key
            multi   | f[a][1]=1&f[a][0]=2&f[a]=3&f[0]=4      | {a=[3, 2, 1], 0=[4]}    | lists take brackets
            """)
    void reads(String match, String query, String expected, String why) {
        assertEquals(
                expected, Answers.of(MATCHES.get(match).match("/?" + query)).strip(), why);
    }

    private static String link(Match<?> match, Object value) {
        return Hit.add(Router.builder(), "/", match)
                .build()
                .tryPrint(new Hit("/", List.of(value)))
                .fold(MatchError::message, link -> link);
    }

    @Test
    void printsItsOwnKeys() {
        assertEquals("/?q=a", link(MATCHES.get("alias"), "a"));
        assertEquals("/", link(MATCHES.get("default"), List.of("a")));
        assertEquals("/?f=", link(MATCHES.get("default"), List.of()));
        assertEquals("/?n.10=b&n.9=", link(MATCHES.get("typed"), Map.of(9, "", 10, "b")));
        assertEquals("/?f%5Ba%5D=2&f%5Ba%5D=1", link(MATCHES.get("multi"), Map.of("a", List.of(2, 1))));
    }

    @Test
    void refusesAMapThatWouldNotComeBack() {
        assertEquals(
                "Cannot print Hit.f[*]: the empty list of \"f[a]\" would be dropped",
                link(MATCHES.get("multi"), Map.of("a", List.of())));
        assertEquals(
                "Cannot print Hit.f[*]: a key cannot be empty or hold a lone surrogate",
                link(MATCHES.get("multi"), Map.of("", List.of(1))));
        assertEquals(
                "Cannot print Hit.f[*]: its key \"f[a]\" belongs to another part of the route",
                Hit.add(Router.builder(), "/", paramMap("f[*]", Codecs.STRING, Codecs.INT), flag("f[a]"))
                        .build()
                        .tryPrint(new Hit("/", List.of(Map.of("a", 1), false)))
                        .fold(MatchError::message, link -> link));
    }

    @Test
    void aBadKeyOfAMapNamesThePattern() {
        assertEquals(
                "an integer in the key n.*",
                Answers.error(MATCHES.get("typed").match("/?n.x=a"))
                        .problems()
                        .get(0)
                        .expected());
    }

    @Test
    void aLenientMapDropsBadEntries() {
        assertEquals(
                "{2=3}",
                Answers.of(paramMap("*", Codecs.INT, Codecs.INT).lenient().match("/?a=1&1=x&2=3")));
    }

    @Test
    void refusesWhatIsNoPatternOrNoParameter() {
        assertThrows(IllegalArgumentException.class, () -> param("a").keyed("filter"));
        assertThrows(IllegalArgumentException.class, () -> paramMap("*.*", Codecs.STRING, Codecs.STRING));
        assertThrows(IllegalArgumentException.class, () -> str().aliases("a"));
    }

    @Test
    void describesItsParameters() {
        RouteInfo route = Hit.add(
                        Router.builder(),
                        "/{n}",
                        segment(Codecs.between(Codecs.INT, 1, 9)),
                        paramSet("id", Codecs.matching(Codecs.INT, "[0-9]"), ",")
                                .aliases("old")
                                .orElse(Set.of(1)),
                        paramInt("page").lenient().orElse(1),
                        paramInt("size"),
                        paramMap("f.*", Codecs.STRING, Codecs.ofEnum(TrailingSlash.values())))
                .build()
                .routes()
                .get(0);
        RouteInfo.Parameter n = route.captures().get(0);
        RouteInfo.Parameter id = route.parameter("old[3]").orElseThrow();
        RouteInfo.Parameter map = route.parameter("f.x").orElseThrow();
        assertEquals(
                "[Optional[1], Optional[9], true]",
                List.of(n.minimum(), n.maximum(), n.required()).toString());
        assertEquals(
                "[id, [old], Optional[,], Optional[[0-9]], [1]]",
                List.of(id.name(), id.aliases(), id.separator(), id.regex(), id.defaultValues())
                        .toString());
        assertEquals(
                "[f.*, true, false, [redirect, ignore, reject]]",
                List.of(map.name(), map.isMap(), map.required(), map.values()).toString());
        assertEquals(Optional.of("an integer from 1 to 9"), n.refusal("10"));
        assertEquals(
                List.of(false, true, false, true, false),
                List.of(
                                id.refusal("1,2"),
                                id.refusal("1,22"),
                                route.parameter("page").orElseThrow().refusal("x"),
                                route.parameter("size").orElseThrow().refusal(""),
                                map.refusal(""))
                        .stream()
                        .map(Optional::isPresent)
                        .toList());
    }
}
