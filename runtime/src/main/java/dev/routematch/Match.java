package dev.routematch;

import dev.routematch.internal.ApiAccess;
import dev.routematch.internal.matcher.Apply;
import dev.routematch.internal.matcher.Choice;
import dev.routematch.internal.matcher.Combiner;
import dev.routematch.internal.matcher.Constant;
import dev.routematch.internal.matcher.Convert;
import dev.routematch.internal.matcher.Fallback;
import dev.routematch.internal.matcher.Fault;
import dev.routematch.internal.matcher.FragmentPart;
import dev.routematch.internal.matcher.Keyed;
import dev.routematch.internal.matcher.Lazy;
import dev.routematch.internal.matcher.MapParameter;
import dev.routematch.internal.matcher.Node;
import dev.routematch.internal.matcher.OtherPairs;
import dev.routematch.internal.matcher.Parameter;
import dev.routematch.internal.matcher.PathPiece;
import dev.routematch.internal.matcher.Repeat;
import dev.routematch.internal.matcher.RequiredPair;
import dev.routematch.internal.matcher.Run;
import dev.routematch.internal.matcher.Sequence;
import dev.routematch.internal.matcher.WrittenCapture;
import dev.routematch.internal.routing.Failure;
import dev.routematch.internal.syntax.KeyPattern;
import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.syntax.ValuePattern;
import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An immutable description of a matcher. Its shape is known before it runs, so a {@link Router} can index it, check it
 * and print links from it.
 *
 * <p>By itself a {@code Match} takes a prefix of the path, and {@link #end} refuses more. It fails with 404 in the
 * path and with 400 in the query.
 *
 * <p>Put all parts of one segment inside an {@link #optional}, {@link #oneOf}, {@link #list} or {@link #lazy}, or none
 * of them. The exception is a segment's last capture, which may be optional alone.
 *
 * <p>It obeys the laws of a functor and of an applicative, where equal means equal values, equal errors and the same
 * segments left. {@link #or} is associative, {@code map} distributes over it, and {@code pure(x).or(m)} is
 * {@code pure(x)}. {@code fail} is its right identity, and its left identity but for which error is given, and
 * {@code fail.then(m)} is {@code fail}.
 *
 * <pre>{@code
 * Match.of(Page::new, lit("users").then(integer("id")), paramInt("page").orElse(1))
 *
 * /users/7?page=2    ->  Page[id=7, page=2]
 * /users/me          ->  404, id is not an integer
 * /users/7?page=two  ->  400, page is not an integer
 * }</pre>
 *
 * @param <T> the value that it gives
 */
public final class Match<T> {
    static {
        ApiAccess.install(new Access());
    }

    final Node node;
    private volatile @Nullable Node assembled;

    /** It takes a {@link Node}. With that as the declared type, the verifier would load every kind of node at start-up. */
    private Match(Object node) {
        this.node = (Node) node;
    }

    /**
     * Takes one segment whose decoded text is this. A slash in the text is no separator: it matches {@code %2F}.
     *
     * <pre>{@code
     * lit("users")
     *
     * /users  ->  INSTANCE
     * /Users  ->  404
     * }</pre>
     */
    public static Match<Unit> lit(String text) {
        return piece(PathPiece.Kind.SEGMENT, text);
    }

    /**
     * Takes one segment as any text.
     *
     * <pre>{@code
     * str()
     *
     * /caf%C3%A9  ->  "café"
     * /           ->  404
     * }</pre>
     */
    public static Match<String> str() {
        return str("");
    }

    /**
     * {@link #str()}, with a name for errors.
     *
     * <pre>{@code
     * str("x")
     *
     * /caf%C3%A9  ->  "café"
     * /           ->  404, at x
     * }</pre>
     */
    public static Match<String> str(String name) {
        return segment(name, Codecs.STRING);
    }

    /**
     * Takes one segment as a {@link NonEmptyString}.
     *
     * <pre>{@code
     * nonEmpty()
     *
     * /tea  ->  tea
     * /     ->  404
     * }</pre>
     */
    public static Match<NonEmptyString> nonEmpty() {
        return nonEmpty("");
    }

    /**
     * {@link #nonEmpty()}, with a name for errors.
     *
     * <pre>{@code
     * nonEmpty("x")
     *
     * /tea  ->  tea
     * /     ->  404, at x
     * }</pre>
     */
    public static Match<NonEmptyString> nonEmpty(String name) {
        return segment(name, Codecs.NON_EMPTY_STRING);
    }

    /**
     * Takes one segment as an {@code int}.
     *
     * <pre>{@code
     * integer()
     *
     * /-7   ->  -7
     * /7.5  ->  404
     * }</pre>
     */
    public static Match<Integer> integer() {
        return integer("");
    }

    /**
     * {@link #integer()}, with a name for errors.
     *
     * <pre>{@code
     * integer("x")
     *
     * /-7   ->  -7
     * /7.5  ->  404, at x
     * }</pre>
     */
    public static Match<Integer> integer(String name) {
        return segment(name, Codecs.INT);
    }

    /**
     * Takes one segment as a {@code long}.
     *
     * <pre>{@code
     * longInt()
     *
     * /4294967296  ->  4294967296
     * /12abc       ->  404
     * }</pre>
     */
    public static Match<Long> longInt() {
        return longInt("");
    }

    /**
     * {@link #longInt()}, with a name for errors.
     *
     * <pre>{@code
     * longInt("x")
     *
     * /4294967296  ->  4294967296
     * /12abc       ->  404, at x
     * }</pre>
     */
    public static Match<Long> longInt(String name) {
        return segment(name, Codecs.LONG);
    }

    /**
     * Takes one segment as a finite {@code double}.
     *
     * <pre>{@code
     * num()
     *
     * /1.5e3  ->  1500.0
     * /NaN    ->  404
     * }</pre>
     */
    public static Match<Double> num() {
        return num("");
    }

    /**
     * {@link #num()}, with a name for errors.
     *
     * <pre>{@code
     * num("x")
     *
     * /1.5e3  ->  1500.0
     * /NaN    ->  404, at x
     * }</pre>
     */
    public static Match<Double> num(String name) {
        return segment(name, Codecs.DOUBLE);
    }

    /**
     * Takes one segment as {@code true} or {@code false}, in any case.
     *
     * <pre>{@code
     * bool()
     *
     * /TRUE  ->  true
     * /yes   ->  404
     * }</pre>
     */
    public static Match<Boolean> bool() {
        return bool("");
    }

    /**
     * {@link #bool()}, with a name for errors.
     *
     * <pre>{@code
     * bool("x")
     *
     * /TRUE  ->  true
     * /yes   ->  404, at x
     * }</pre>
     */
    public static Match<Boolean> bool(String name) {
        return segment(name, Codecs.BOOLEAN);
    }

    /**
     * Takes one segment as a {@link Slug}.
     *
     * <pre>{@code
     * slug()
     *
     * /my-post  ->  my-post
     * /My_Post  ->  404
     * }</pre>
     */
    public static Match<Slug> slug() {
        return slug("");
    }

    /**
     * {@link #slug()}, with a name for errors.
     *
     * <pre>{@code
     * slug("x")
     *
     * /my-post  ->  my-post
     * /My_Post  ->  404, at x
     * }</pre>
     */
    public static Match<Slug> slug(String name) {
        return segment(name, Codecs.SLUG);
    }

    /**
     * Takes one segment as the codec's type.
     *
     * <pre>{@code
     * segment(Codecs.LOCAL_DATE)
     *
     * /2030-12-31  ->  2030-12-31
     * /2030-02-30  ->  404
     * }</pre>
     */
    public static <T> Match<T> segment(Codec<T> codec) {
        return segment("", codec);
    }

    /**
     * {@link #segment(Codec)}, with a name for errors.
     *
     * <pre>{@code
     * segment("day", Codecs.LOCAL_DATE)
     *
     * /2030-12-31  ->  2030-12-31
     * /2030-02-30  ->  404, at day
     * }</pre>
     */
    public static <T> Match<T> segment(String name, Codec<T> codec) {
        return new Match<>(WrittenCapture.capture(pattern(name, codec, null)));
    }

    /**
     * Takes one segment whose whole decoded text matches a regex. The syntax is Java's, without back-references,
     * look-around and possessive forms, and matching takes linear time. A bad regex throws an
     * {@code IllegalArgumentException} here.
     *
     * <pre>{@code
     * regex("[a-z]{2}")
     *
     * /en   ->  "en"
     * /eng  ->  404
     * }</pre>
     */
    public static Match<String> regex(String pattern) {
        return regex("", pattern);
    }

    /**
     * {@link #regex(String)}, with a name for errors.
     *
     * <pre>{@code
     * regex("lang", "[a-z]{2}")
     *
     * /en   ->  "en"
     * /eng  ->  404, at lang
     * }</pre>
     */
    public static Match<String> regex(String name, String pattern) {
        return regex(name, pattern, Codecs.STRING);
    }

    /**
     * {@link #regex(String)}, as the codec's type.
     *
     * <pre>{@code
     * regex("[0-9]{2}", Codecs.INT)
     *
     * /04  ->  4
     * /4   ->  404
     * }</pre>
     */
    public static <T> Match<T> regex(String pattern, Codec<T> codec) {
        return regex("", pattern, codec);
    }

    /**
     * {@link #regex(String, Codec)}, with a name for errors.
     *
     * <pre>{@code
     * regex("month", "[0-9]{2}", Codecs.INT)
     *
     * /04  ->  4
     * /4   ->  404, at month
     * }</pre>
     */
    public static <T> Match<T> regex(String name, String pattern, Codec<T> codec) {
        return new Match<>(WrittenCapture.capture(pattern(name, codec, Objects.requireNonNull(pattern, "pattern"))));
    }

    /**
     * Takes segments, none or more, and leaves those that the pieces after it need. It takes none that holds a slash
     * or a backslash, and no leading drive.
     *
     * <pre>{@code
     * rest().skip(lit("raw"))
     *
     * /a/b/raw    ->  [a, b]
     * /raw        ->  []
     * /a%2Fb/raw  ->  404
     * }</pre>
     */
    public static Match<List<String>> rest() {
        return rest("");
    }

    /**
     * {@link #rest()}, with a name for errors.
     *
     * <pre>{@code
     * rest("path")
     *
     * /a/b   ->  [a, b]
     * /C:/a  ->  404, at path
     * }</pre>
     */
    public static Match<List<String>> rest(String name) {
        return rest(name, Codecs.STRING);
    }

    /**
     * {@link #rest()}, with each segment as the codec's type.
     *
     * <pre>{@code
     * rest(Codecs.INT)
     *
     * /1/2  ->  [1, 2]
     * /1/x  ->  404
     * }</pre>
     */
    public static <T> Match<List<T>> rest(Codec<T> codec) {
        return rest("", codec);
    }

    /**
     * {@link #rest(Codec)}, with a name for errors.
     *
     * <pre>{@code
     * rest("ids", Codecs.INT)
     *
     * /1/2  ->  [1, 2]
     * /1/x  ->  404, at ids
     * }</pre>
     */
    public static <T> Match<List<T>> rest(String name, Codec<T> codec) {
        return new Match<>(WrittenCapture.rest(pattern(name, codec, null), false));
    }

    /**
     * {@link #rest()}, joined with slashes. The text never leads out of a folder.
     *
     * <pre>{@code
     * restText()
     *
     * /css/site.css    ->  "css/site.css"
     * /css%5Csite.css  ->  404
     * /../secret       ->  400
     * }</pre>
     */
    public static Match<String> restText() {
        return restText("");
    }

    /**
     * {@link #restText()}, with a name for errors.
     *
     * <pre>{@code
     * restText("path")
     *
     * /a/b   ->  "a/b"
     * /a//b  ->  404, at path
     * }</pre>
     */
    public static Match<String> restText(String name) {
        return new Match<>(WrittenCapture.rest(pattern(name, Codecs.STRING, null), true));
    }

    /**
     * {@link #restText(String)}, where a regex has to match the whole joined text. It still ranks as a rest.
     *
     * <pre>{@code
     * restText("path", ".+[.]css")
     *
     * /css/site.css  ->  "css/site.css"
     * /css/site.js   ->  404, at path
     * /              ->  404, at path
     * }</pre>
     */
    public static Match<String> restText(String name, String pattern) {
        return new Match<>(
                WrittenCapture.rest(pattern(name, Codecs.STRING, Objects.requireNonNull(pattern, "pattern")), true));
    }

    /**
     * Repeats a matcher, and stops before the first element that fails or consumes nothing.
     *
     * <pre>{@code
     * list(integer()).skip(end())
     *
     * /1/2  ->  [1, 2]
     * /     ->  []
     * /1/x  ->  404, expected the end of the path
     * }</pre>
     */
    public static <T> Match<List<T>> list(Match<T> element) {
        return new Match<>(new Repeat(element.node));
    }

    /**
     * Refuses any further segment. It looks at the path alone, and one trailing slash is no segment.
     *
     * <pre>{@code
     * lit("a").then(end())
     *
     * /a/?q=1  ->  INSTANCE
     * /a/b     ->  404
     * }</pre>
     */
    public static Match<Unit> end() {
        return new Match<>(new PathPiece(PathPiece.Kind.END, ""));
    }

    /**
     * Literal text before the first capture of a segment.
     *
     * <pre>{@code
     * prefix("v").then(integer())
     *
     * /v2  ->  2
     * /2   ->  404
     * }</pre>
     */
    public static Match<Unit> prefix(String text) {
        return piece(PathPiece.Kind.PREFIX, text);
    }

    /**
     * Literal text between two captures of a segment. Each takes as much as it can, left first, such that all still
     * have the shape of their types.
     *
     * <pre>{@code
     * Match.of(Post::new, integer(), infix("-").then(str()))
     *
     * /7-red-hat  ->  Post[id=7, title=red-hat]
     * /7-         ->  404
     * }</pre>
     */
    public static Match<Unit> infix(String text) {
        return piece(PathPiece.Kind.INFIX, text);
    }

    /**
     * Literal text after the last capture of a segment.
     *
     * <pre>{@code
     * str().skip(suffix(".json"))
     *
     * /a.b.json  ->  "a.b"
     * /a.xml     ->  404
     * }</pre>
     */
    public static Match<Unit> suffix(String text) {
        return piece(PathPiece.Kind.SUFFIX, text);
    }

    /**
     * Reads a required key of the query as text. Two values of it must be equal.
     *
     * <pre>{@code
     * param("q")
     *
     * /?q=green+tea  ->  "green tea"
     * /?q=           ->  ""
     * /              ->  400, q is missing
     * }</pre>
     */
    public static Match<String> param(String key) {
        return paramWith(key, Codecs.STRING);
    }

    /**
     * Reads a required key as {@link #integer()} reads a segment.
     *
     * <pre>{@code
     * paramInt("page")
     *
     * /?page=2    ->  2
     * /?page=two  ->  400, page is not an integer
     * }</pre>
     */
    public static Match<Integer> paramInt(String key) {
        return paramWith(key, Codecs.INT);
    }

    /**
     * Reads a required key as {@link #num()} reads a segment.
     *
     * <pre>{@code
     * paramNum("lat")
     *
     * /?lat=51.5      ->  51.5
     * /?lat=Infinity  ->  400, lat is not a finite number
     * }</pre>
     */
    public static Match<Double> paramNum(String key) {
        return paramWith(key, Codecs.DOUBLE);
    }

    /**
     * Reads a required key as {@link #bool()} reads a segment.
     *
     * <pre>{@code
     * paramBool("all")
     *
     * /?all=true  ->  true
     * /?all=1     ->  400, all is not true or false
     * }</pre>
     */
    public static Match<Boolean> paramBool(String key) {
        return paramWith(key, Codecs.BOOLEAN);
    }

    /**
     * Reads a checkbox, as {@link Codecs#FLAG} does. Absent is false, unless {@link #optional} or {@link #orElse}
     * follows.
     *
     * <pre>{@code
     * flag("draft")
     *
     * /?draft             ->  true
     * /?draft=0&draft=on  ->  true
     * /?draft=            ->  false
     * /?draft=maybe       ->  400
     * }</pre>
     */
    public static Match<Boolean> flag(String key) {
        return new Match<>(Fallback.implied(paramWith(key, Codecs.FLAG).node, false));
    }

    /**
     * Reads a required key with a parser. It cannot print, so a {@link Router} needs the form with a codec.
     *
     * <pre>{@code
     * paramWith("n", text -> text.equals("one") ? Either.right(1) : Either.left(MatchError.expected("one")))
     *
     * /?n=one  ->  1
     * /?n=two  ->  400, n is not one
     * }</pre>
     */
    public static <T> Match<T> paramWith(String key, Function<String, Either<MatchError, T>> parser) {
        return parameter(key, ParserScalar.of(parser, null), Parameter.Kind.ONE, null);
    }

    /**
     * Reads a required key as the codec's type. An empty value counts as absent, except for {@link Codecs#STRING}.
     *
     * <pre>{@code
     * paramWith("since", Codecs.LOCAL_DATE)
     *
     * /?since=2030-12-31  ->  2030-12-31
     * /?since=            ->  400, since is missing
     * }</pre>
     */
    public static <T> Match<T> paramWith(String key, Codec<T> codec) {
        return parameter(key, ScalarCodec.scalarOf(codec), Parameter.Kind.ONE, null);
    }

    /**
     * Reads every value of a key, also as {@code id[]} and {@code id[0]}, the numbered ones last. Empty values are
     * dropped. Absent is empty, unless {@link #orElse} follows.
     *
     * <pre>{@code
     * paramList("id", Codecs.INT)
     *
     * /?id=1&id=&id=2  ->  [1, 2]
     * /?id=1,2         ->  400, id is not an integer
     * }</pre>
     */
    public static <T> Match<List<T>> paramList(String key, Codec<T> codec) {
        return parameter(key, ScalarCodec.scalarOf(codec), Parameter.Kind.LIST, null);
    }

    /**
     * {@link #paramList(String, Codec)}, with each value split at a separator after decoding.
     *
     * <pre>{@code
     * paramList("id", Codecs.INT, ",")
     *
     * /?id=1,2&id=3  ->  [1, 2, 3]
     * /?id=1,x       ->  400, id is not an integer
     * }</pre>
     */
    public static <T> Match<List<T>> paramList(String key, Codec<T> codec, String separator) {
        return parameter(key, ScalarCodec.scalarOf(codec), Parameter.Kind.LIST, literal(separator));
    }

    /**
     * {@link #paramList(String, Codec)} without duplicates, in the order of first appearance.
     *
     * <pre>{@code
     * paramSet("id", Codecs.INT)
     *
     * /?id=2&id=1&id=2  ->  [2, 1]
     * /?id=x            ->  400, id is not an integer
     * }</pre>
     */
    public static <T> Match<Set<T>> paramSet(String key, Codec<T> codec) {
        return parameter(key, ScalarCodec.scalarOf(codec), Parameter.Kind.SET, null);
    }

    /**
     * {@link #paramSet(String, Codec)}, with each value split at a separator after decoding.
     *
     * <pre>{@code
     * paramSet("id", Codecs.INT, ",")
     *
     * /?id=2,1,2  ->  [2, 1]
     * /?id=1;2    ->  400, id is not an integer
     * }</pre>
     */
    public static <T> Match<Set<T>> paramSet(String key, Codec<T> codec, String separator) {
        return parameter(key, ScalarCodec.scalarOf(codec), Parameter.Kind.SET, literal(separator));
    }

    /**
     * Reads every pair whose key fits a pattern and is no other part's. The text in the place of the {@code *} is the
     * map's key, and each value is read as {@link #paramWith(String, Codec)} reads one.
     *
     * <pre>{@code
     * paramMap("filter[*]", Codecs.STRING, Codecs.INT)
     *
     * /?filter[age]=3&other=x  ->  {age=3}
     * /?filter[age]=old        ->  400, filter[age] is not an integer
     * }</pre>
     */
    public static <K, V> Match<Map<K, V>> paramMap(String pattern, Codec<K> keys, Codec<V> values) {
        return map(pattern, keys, values, Parameter.Kind.ONE);
    }

    /**
     * {@link #paramMap}, with the values of each key read as {@link #paramList(String, Codec)} reads them.
     *
     * <pre>{@code
     * paramMultimap("f.*", Codecs.STRING, Codecs.INT)
     *
     * /?f.size=38&f.size=40  ->  {size=[38, 40]}
     * /?f.size=large         ->  400, f.size is not an integer
     * }</pre>
     */
    public static <K, V> Match<Map<K, List<V>>> paramMultimap(String pattern, Codec<K> keys, Codec<V> values) {
        return map(pattern, keys, values, Parameter.Kind.LIST);
    }

    /**
     * Requires a key, with any value or none.
     *
     * <pre>{@code
     * paramLit("acl")
     *
     * /?acl   ->  INSTANCE
     * /?tags  ->  400, acl is missing
     * }</pre>
     */
    public static Match<Unit> paramLit(String key) {
        return new Match<>(new RequiredPair(Percent.requireWellFormed(key), null));
    }

    /**
     * Requires a key with this value.
     *
     * <pre>{@code
     * paramLit("action", "view")
     *
     * /?action=view  ->  INSTANCE
     * /?action=edit  ->  400, action is not "view"
     * }</pre>
     */
    public static Match<Unit> paramLit(String key, String value) {
        return new Match<>(new RequiredPair(Percent.requireWellFormed(key), Percent.requireWellFormed(value)));
    }

    /**
     * Takes the pairs whose keys no other part of the matcher names. Inside a {@link #oneOf}, the keys of the other
     * alternatives do not count, and the same goes for {@link #noOtherParams}.
     *
     * <pre>{@code
     * param("q").then(params())
     *
     * /?q=tea&utm=mail&x  ->  utm=mail&x
     * /?utm=mail          ->  400, q is missing
     * }</pre>
     */
    public static Match<QueryPairs> params() {
        return new Match<>(
                new OtherPairs(new ParserScalar<QueryPairs>("pairs", QueryPairs::parse, QueryPairs::toString)));
    }

    /**
     * Refuses the keys that no other part of the matcher names.
     *
     * <pre>{@code
     * param("q").skip(noOtherParams())
     *
     * /?q=tea      ->  "tea"
     * /?q=tea&x=1  ->  400, x is unknown
     * }</pre>
     */
    public static Match<Unit> noOtherParams() {
        return new Match<>(new OtherPairs(null));
    }

    /**
     * Reads what follows the {@code #}.
     *
     * <pre>{@code
     * fragment(Codecs.INT)
     *
     * /#3  ->  3
     * /    ->  400, the fragment is missing
     * }</pre>
     */
    public static <T> Match<T> fragment(Codec<T> codec) {
        return new Match<>(new FragmentPart(ScalarCodec.scalarOf(codec)));
    }

    /**
     * Reads nothing, and gives a value.
     *
     * <pre>{@code
     * lit("home").then(pure(1))
     *
     * /home  ->  1
     * /away  ->  404
     * }</pre>
     */
    public static <T> Match<T> pure(T value) {
        return new Match<>(new Constant(Objects.requireNonNull(value, "value")));
    }

    /**
     * Always fails.
     *
     * <pre>{@code
     * fail("a known page")
     *
     * /any  ->  404, expected a known page
     * }</pre>
     */
    public static <T> Match<T> fail(String expected) {
        return new Match<>(new Constant(expecting(expected)));
    }

    /**
     * Always fails, with what an error expected.
     *
     * <pre>{@code
     * fail(MatchError.expected("a known page"))
     *
     * /any  ->  404, expected a known page
     * }</pre>
     */
    public static <T> Match<T> fail(MatchError error) {
        return new Match<>(new Constant(error.refusal()));
    }

    /**
     * Runs a matcher of a function, then one of its argument.
     *
     * <pre>{@code
     * Match<Function<Integer, Integer>> adding = integer().map(a -> b -> a + b);
     * ap(adding, integer())
     *
     * /1/2  ->  3
     * /1    ->  404
     * }</pre>
     */
    public static <A, T> Match<T> ap(Match<? extends Function<? super A, ? extends T>> function, Match<A> argument) {
        BiFunction<Function<? super A, ? extends T>, A, T> apply = Function::apply;
        return of(apply, function, argument);
    }

    /**
     * Gives the value of a matcher to a function. What the function refuses by throwing an
     * {@code IllegalArgumentException} or a {@code DateTimeException} becomes an error with that message.
     *
     * <pre>{@code
     * Match.of(User::new, lit("users").then(integer()))
     *
     * /users/7   ->  User[id=7]
     * /users/me  ->  404
     * }</pre>
     */
    public static <A, T> Match<T> of(Function<? super A, ? extends T> function, Match<A> a) {
        return applying(Spread.of(function), 0, a);
    }

    /**
     * Runs two matchers in order, and gives their values to a function. Faults of the query add up.
     *
     * <pre>{@code
     * Match.of(Search::new, param("q"), paramInt("page"))
     *
     * /?q=tea&page=2  ->  Search[q=tea, page=2]
     * /?page=two      ->  400, q is missing and page is not an integer
     * }</pre>
     */
    public static <A, B, T> Match<T> of(
            BiFunction<? super A, ? super B, ? extends T> function, Match<A> a, Match<B> b) {
        return applying(Spread.of(function), 0, a, b);
    }

    /** {@link #of(BiFunction, Match, Match)} for 3 matchers. */
    public static <A, B, C, T> Match<T> of(
            Function3<? super A, ? super B, ? super C, ? extends T> function, Match<A> a, Match<B> b, Match<C> c) {
        return applying(Spread.of(function), 0, a, b, c);
    }

    /** {@link #of(BiFunction, Match, Match)} for 4 matchers. */
    public static <A, B, C, D, T> Match<T> of(
            Function4<? super A, ? super B, ? super C, ? super D, ? extends T> function,
            Match<A> a,
            Match<B> b,
            Match<C> c,
            Match<D> d) {
        return applying(Spread.of(function), 0, a, b, c, d);
    }

    /** {@link #of(BiFunction, Match, Match)} for 5 matchers. */
    public static <A, B, C, D, E, T> Match<T> of(
            Function5<? super A, ? super B, ? super C, ? super D, ? super E, ? extends T> function,
            Match<A> a,
            Match<B> b,
            Match<C> c,
            Match<D> d,
            Match<E> e) {
        return applying(Spread.of(function), 0, a, b, c, d, e);
    }

    /** {@link #of(BiFunction, Match, Match)} for 6 matchers. */
    public static <A, B, C, D, E, F, T> Match<T> of(
            Function6<? super A, ? super B, ? super C, ? super D, ? super E, ? super F, ? extends T> function,
            Match<A> a,
            Match<B> b,
            Match<C> c,
            Match<D> d,
            Match<E> e,
            Match<F> f) {
        return applying(Spread.of(function), 0, a, b, c, d, e, f);
    }

    /** {@link #of(BiFunction, Match, Match)} for 7 matchers. */
    public static <A, B, C, D, E, F, G, T> Match<T> of(
            Function7<? super A, ? super B, ? super C, ? super D, ? super E, ? super F, ? super G, ? extends T>
                    function,
            Match<A> a,
            Match<B> b,
            Match<C> c,
            Match<D> d,
            Match<E> e,
            Match<F> f,
            Match<G> g) {
        return applying(Spread.of(function), 0, a, b, c, d, e, f, g);
    }

    /** {@link #of(BiFunction, Match, Match)} for 8 matchers. */
    public static <A, B, C, D, E, F, G, H, T> Match<T> of(
            Function8<
                            ? super A,
                            ? super B,
                            ? super C,
                            ? super D,
                            ? super E,
                            ? super F,
                            ? super G,
                            ? super H,
                            ? extends T>
                    function,
            Match<A> a,
            Match<B> b,
            Match<C> c,
            Match<D> d,
            Match<E> e,
            Match<F> f,
            Match<G> g,
            Match<H> h) {
        return applying(Spread.of(function), 0, a, b, c, d, e, f, g, h);
    }

    /** {@link #of(BiFunction, Match, Match)} for 9 matchers. */
    public static <A, B, C, D, E, F, G, H, I, T> Match<T> of(
            Function9<
                            ? super A,
                            ? super B,
                            ? super C,
                            ? super D,
                            ? super E,
                            ? super F,
                            ? super G,
                            ? super H,
                            ? super I,
                            ? extends T>
                    function,
            Match<A> a,
            Match<B> b,
            Match<C> c,
            Match<D> d,
            Match<E> e,
            Match<F> f,
            Match<G> g,
            Match<H> h,
            Match<I> i) {
        return applying(Spread.of(function), 0, a, b, c, d, e, f, g, h, i);
    }

    /** {@link #of(BiFunction, Match, Match)} for 10 matchers. */
    public static <A, B, C, D, E, F, G, H, I, J, T> Match<T> of(
            Function10<
                            ? super A,
                            ? super B,
                            ? super C,
                            ? super D,
                            ? super E,
                            ? super F,
                            ? super G,
                            ? super H,
                            ? super I,
                            ? super J,
                            ? extends T>
                    function,
            Match<A> a,
            Match<B> b,
            Match<C> c,
            Match<D> d,
            Match<E> e,
            Match<F> f,
            Match<G> g,
            Match<H> h,
            Match<I> i,
            Match<J> j) {
        return applying(Spread.of(function), 0, a, b, c, d, e, f, g, h, i, j);
    }

    /** {@link #of(BiFunction, Match, Match)} for 11 matchers. */
    public static <A, B, C, D, E, F, G, H, I, J, K, T> Match<T> of(
            Function11<
                            ? super A,
                            ? super B,
                            ? super C,
                            ? super D,
                            ? super E,
                            ? super F,
                            ? super G,
                            ? super H,
                            ? super I,
                            ? super J,
                            ? super K,
                            ? extends T>
                    function,
            Match<A> a,
            Match<B> b,
            Match<C> c,
            Match<D> d,
            Match<E> e,
            Match<F> f,
            Match<G> g,
            Match<H> h,
            Match<I> i,
            Match<J> j,
            Match<K> k) {
        return applying(Spread.of(function), 0, a, b, c, d, e, f, g, h, i, j, k);
    }

    /** {@link #of(BiFunction, Match, Match)} for 12 matchers. */
    public static <A, B, C, D, E, F, G, H, I, J, K, L, T> Match<T> of(
            Function12<
                            ? super A,
                            ? super B,
                            ? super C,
                            ? super D,
                            ? super E,
                            ? super F,
                            ? super G,
                            ? super H,
                            ? super I,
                            ? super J,
                            ? super K,
                            ? super L,
                            ? extends T>
                    function,
            Match<A> a,
            Match<B> b,
            Match<C> c,
            Match<D> d,
            Match<E> e,
            Match<F> f,
            Match<G> g,
            Match<H> h,
            Match<I> i,
            Match<J> j,
            Match<K> k,
            Match<L> l) {
        return applying(Spread.of(function), 0, a, b, c, d, e, f, g, h, i, j, k, l);
    }

    /**
     * {@link #of(BiFunction, Match, Match)} for any number of matchers. The compiler does not check the values' types.
     *
     * <pre>{@code
     * Match.ofAll(v -> new Search(v.get(0), v.get(1)), param("q"), paramInt("page"))
     *
     * /?q=tea&page=2  ->  Search[q=tea, page=2]
     * /?q=tea         ->  400, page is missing
     * }</pre>
     */
    public static <T> Match<T> ofAll(Function<? super Values, ? extends T> function, Match<?>... parts) {
        return applying(Spread.ofAll(function), 0, parts);
    }

    /**
     * Takes the first alternative that succeeds. If none does, the error is that of the first one that consumed the
     * most segments.
     *
     * <pre>{@code
     * oneOf(lit("me").then(pure(0)), lit("users").then(integer("id")))
     *
     * /me       ->  0
     * /users/7  ->  7
     * /users/x  ->  404, id is not an integer
     * }</pre>
     */
    @SafeVarargs
    public static <T> Match<T> oneOf(Match<? extends T>... alternatives) {
        List<Node> nodes = new ArrayList<>();
        for (Match<? extends T> alternative : alternatives) {
            nodes.add(alternative.node);
        }
        return new Match<>(new Choice(nodes));
    }

    /**
     * Asks for a matcher each time that it runs, so that a grammar can refer to itself. Recursion that consumes no
     * segment throws an {@code IllegalStateException} after 64 levels, and other recursion uses no stack. A
     * {@link #rest()} before it leaves it no segments.
     *
     * <pre>{@code
     * static Match<Integer> depth() {
     *   return oneOf(lit("in").then(lazy(() -> depth())).map(n -> n + 1), end().then(pure(0)));
     * }
     * depth()
     *
     * /in/in   ->  2
     * /in/out  ->  404
     * }</pre>
     */
    public static <T> Match<T> lazy(Supplier<? extends Match<T>> supplier) {
        return new Match<>(new Lazy(() -> supplier.get().node, supplier.getClass()));
    }

    /**
     * Changes the value. The function may refuse as that of {@link #of(Function, Match)} may.
     *
     * <pre>{@code
     * str().map(Currency::getInstance)
     *
     * /EUR    ->  EUR
     * /euros  ->  404
     * }</pre>
     */
    public <U> Match<U> map(Function<? super T, ? extends U> function) {
        Objects.requireNonNull(function, "function");
        return converting(
                value -> Objects.requireNonNull(function.apply(value), "The function of map returned null"),
                "a valid value",
                true);
    }

    /**
     * Runs this, then another, and keeps the other's value.
     *
     * <pre>{@code
     * lit("users").then(integer())
     *
     * /users/7  ->  7
     * /posts/7  ->  404
     * }</pre>
     */
    public <U> Match<U> then(Match<U> next) {
        return new Match<>(new Sequence(node, next.node, false));
    }

    /**
     * Runs this, then another, and keeps this one's value.
     *
     * <pre>{@code
     * integer().skip(lit("edit"))
     *
     * /7/edit  ->  7
     * /7       ->  404
     * }</pre>
     */
    public Match<T> skip(Match<?> next) {
        return new Match<>(new Sequence(node, next.node, true));
    }

    /**
     * {@link #oneOf} this and another.
     *
     * <pre>{@code
     * paramInt("page").or(paramInt("p"))
     *
     * /?p=2  ->  2
     * /      ->  400, page is missing
     * }</pre>
     */
    public Match<T> or(Match<? extends T> other) {
        return oneOf(this, other);
    }

    /**
     * Gives an empty {@code Optional} when the value is absent: no segment is left, a literal differs or a key is
     * missing. A bad value still fails. The last capture of a segment, as in {@code infix(".").then(str().optional())},
     * is absent together with the text before it. Any segments that the attempt took are left for the next matcher.
     *
     * <pre>{@code
     * integer().optional()
     *
     * /7  ->  Optional[7]
     * /   ->  Optional.empty
     * /x  ->  404
     * }</pre>
     */
    public Match<Optional<T>> optional() {
        return new Match<>(Fallback.of(node, null));
    }

    /**
     * Gives {@code fallback} when the value is absent, as {@link #optional} means that. A bad value still fails.
     *
     * <pre>{@code
     * paramInt("page").orElse(1)
     *
     * /?page=3    ->  3
     * /?page=     ->  1
     * /?page=two  ->  400, page is not an integer
     * }</pre>
     */
    public Match<T> orElse(T fallback) {
        return new Match<>(Fallback.of(node, Objects.requireNonNull(fallback, "fallback")));
    }

    /**
     * Reads a bad value as absent, and drops a bad element of a collection.
     *
     * <pre>{@code
     * paramInt("page").lenient().orElse(1).match("/?page=two")  ->  1
     * paramInt("page").lenient().match("/?page=two")            ->  400, page is missing
     * }</pre>
     */
    public Match<T> lenient() {
        return new Match<>(Fallback.lenient(node));
    }

    /**
     * Makes a parameter read other keys as its own, so that a key can be renamed. Links keep the first key. It throws
     * an {@code IllegalArgumentException} if this is not one parameter.
     *
     * <pre>{@code
     * param("q").aliases("query")
     *
     * /?query=tea    ->  "tea"
     * /?q=a&query=b  ->  400, q came twice
     * }</pre>
     */
    public Match<T> aliases(String... keys) {
        for (String key : keys) {
            Percent.requireWellFormed(key);
        }
        return new Match<>(node.withAliases(List.of(keys)));
    }

    /**
     * Puts each query key of this matcher in the place of a pattern's {@code *}. Brackets nest, so {@code age[gt]} in
     * {@code filter[*]} is {@code filter[age][gt]}.
     *
     * <pre>{@code
     * paramInt("min").keyed("price.*")
     *
     * /?price.min=5  ->  5
     * /?min=5        ->  400, price.min is missing
     * }</pre>
     */
    public Match<T> keyed(String pattern) {
        return new Match<>(new Keyed(node, KeyPattern.parse(pattern)));
    }

    /**
     * Refuses a value that fails a test. The error is at the start of that value.
     *
     * <pre>{@code
     * paramInt("page").filter(n -> n > 0, "a positive number")
     *
     * /?page=1  ->  1
     * /?page=0  ->  400, page is not a positive number
     * }</pre>
     */
    public Match<T> filter(Predicate<? super T> predicate, String expected) {
        Objects.requireNonNull(predicate, "predicate");
        Refusal refusal = expecting(expected);
        return converting(value -> predicate.test(value) ? value : refusal, expected, false);
    }

    /**
     * Changes the value, and refuses it if the function gives an empty {@code Optional}.
     *
     * <pre>{@code
     * str().filterMap(Slug::generate, "a title")
     *
     * /My%20Post  ->  my-post
     * /!!!        ->  404, expected a title
     * }</pre>
     */
    public <U> Match<U> filterMap(Function<? super T, Optional<U>> function, String expected) {
        Objects.requireNonNull(function, "function");
        Refusal refusal = expecting(expected);
        return converting(
                value -> function.apply(value).<Object>map(kept -> kept).orElse(refusal), expected, true);
    }

    /**
     * Runs this on a raw target, whose leading slash may be missing. It throws an {@code IllegalArgumentException} if
     * a prefix, infix or suffix has no capture beside it.
     *
     * <pre>{@code
     * integer().match("7/more?x")  ->  7
     * integer().match("/seven")    ->  404
     * integer().match("/%zz")      ->  400, a broken escape
     * }</pre>
     */
    public Either<MatchError, T> match(String target) {
        Node root = assembled;
        if (root == null) {
            root = node.assembledAlone();
            assembled = root;
        }
        Object value = Run.alone(root, Objects.requireNonNull(target, "target"));
        return MatchError.either(
                value instanceof Fault fault ? new Failure(fault.status(), target, fault, null) : value);
    }

    /**
     * Shows the shape, for people. It leaves out functions, and its wording may change.
     *
     * <pre>{@code
     * lit("a").then(integer("id"))  ->  lit("a").then(segment("id", INT))
     * paramInt("page").orElse(1)    ->  param("page", INT).orElse(1)
     * }</pre>
     */
    @Override
    public String toString() {
        return node.toString();
    }

    @SuppressWarnings("unchecked") // This node gives a T.
    private <U> Match<U> converting(Function<T, Object> function, String expected, boolean changesValue) {
        return new Match<>(new Convert(node, (Function<Object, Object>) function, expected, changesValue));
    }

    static <T> Match<T> applying(Combiner function, int index, Match<?>... parts) {
        Node[] nodes = new Node[parts.length];
        for (int i = 0; i < parts.length; i++) {
            nodes[i] = parts[i].node;
        }
        return new Match<>(new Apply(nodes, function, index));
    }

    private static Match<Unit> piece(PathPiece.Kind kind, String text) {
        return new Match<>(new PathPiece(kind, literal(text)));
    }

    private static ValuePattern pattern(String name, Codec<?> codec, @Nullable String regex) {
        Automaton automaton = regex == null ? null : Automaton.ofRegex(regex);
        return new ValuePattern(Objects.requireNonNull(name, "name"), ScalarCodec.scalarOf(codec), regex, automaton);
    }

    private static <T> Match<T> parameter(String key, Scalar scalar, Parameter.Kind kind, @Nullable String separator) {
        return new Match<>(new Parameter(Percent.requireWellFormed(key), scalar, kind, separator));
    }

    private static <T> Match<T> map(String pattern, Codec<?> keys, Codec<?> values, Parameter.Kind kind) {
        Parameter each = new Parameter(pattern, ScalarCodec.scalarOf(values), kind, null);
        return new Match<>(new MapParameter(KeyPattern.parse(pattern), ScalarCodec.scalarOf(keys), each));
    }

    private static Refusal expecting(String expected) {
        return Refusal.expected(Objects.requireNonNull(expected, "expected"));
    }

    private static String literal(String text) {
        if (text.isEmpty()) {
            throw new IllegalArgumentException("A literal or a separator cannot be empty.");
        }
        return Percent.requireWellFormed(text);
    }

    /** The values of the matchers of {@link #ofAll}. */
    public static final class Values {
        private final Object[] array;

        Values(Object[] array) {
            this.array = array;
        }

        /**
         * Gives the value of the matcher at an index, as the type that the caller needs.
         *
         * <pre>{@code
         * ofAll(v -> v.<String>get(0).length(), param("q")).match("/?q=tea")  ->  3
         * ofAll(v -> v.<Integer>get(0) + 1, param("q")).match("/?q=tea")      ->  ClassCastException
         * }</pre>
         */
        @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The caller's cast checks it.
        public <V> V get(int index) {
            return (V) array[index];
        }
    }

    /** A function of 3 values. */
    @FunctionalInterface
    public interface Function3<A, B, C, T> {
        /** Makes the result. */
        T apply(A a, B b, C c);
    }

    /** A function of 4 values. */
    @FunctionalInterface
    public interface Function4<A, B, C, D, T> {
        /** Makes the result. */
        T apply(A a, B b, C c, D d);
    }

    /** A function of 5 values. */
    @FunctionalInterface
    public interface Function5<A, B, C, D, E, T> {
        /** Makes the result. */
        T apply(A a, B b, C c, D d, E e);
    }

    /** A function of 6 values. */
    @FunctionalInterface
    public interface Function6<A, B, C, D, E, F, T> {
        /** Makes the result. */
        T apply(A a, B b, C c, D d, E e, F f);
    }

    /** A function of 7 values. */
    @FunctionalInterface
    public interface Function7<A, B, C, D, E, F, G, T> {
        /** Makes the result. */
        T apply(A a, B b, C c, D d, E e, F f, G g);
    }

    /** A function of 8 values. */
    @FunctionalInterface
    public interface Function8<A, B, C, D, E, F, G, H, T> {
        /** Makes the result. */
        T apply(A a, B b, C c, D d, E e, F f, G g, H h);
    }

    /** A function of 9 values. */
    @FunctionalInterface
    public interface Function9<A, B, C, D, E, F, G, H, I, T> {
        /** Makes the result. */
        T apply(A a, B b, C c, D d, E e, F f, G g, H h, I i);
    }

    /** A function of 10 values. */
    @FunctionalInterface
    public interface Function10<A, B, C, D, E, F, G, H, I, J, T> {
        /** Makes the result. */
        T apply(A a, B b, C c, D d, E e, F f, G g, H h, I i, J j);
    }

    /** A function of 11 values. */
    @FunctionalInterface
    public interface Function11<A, B, C, D, E, F, G, H, I, J, K, T> {
        /** Makes the result. */
        T apply(A a, B b, C c, D d, E e, F f, G g, H h, I i, J j, K k);
    }

    /** A function of 12 values. */
    @FunctionalInterface
    public interface Function12<A, B, C, D, E, F, G, H, I, J, K, L, T> {
        /** Makes the result. */
        T apply(A a, B b, C c, D d, E e, F f, G g, H h, I i, J j, K k, L l);
    }
}
