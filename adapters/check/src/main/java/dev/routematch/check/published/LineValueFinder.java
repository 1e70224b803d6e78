package dev.routematch.check.published;

import dev.routematch.RouteInfo;
import dev.routematch.check.link.Literals;
import dev.routematch.check.server.Input;
import dev.routematch.check.server.PatternVariable;
import dev.routematch.check.server.Server;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.web.method.HandlerMethod;

/** Finds the type of a route's component or a method's argument, and the texts that it takes. */
record LineValueFinder(Server server, Environment environment) {
    /** What a date or a time is printed from, where the application gives a pattern. */
    private static final ZonedDateTime MOMENT = ZonedDateTime.parse("2000-12-31T23:59:58+01:00");

    /** As Spring's {@code ISO.DATE_TIME} has a {@code Date}. */
    private static final String WITH_MILLISECONDS = "2000-12-31T23:59:58.000+01:00";

    private static final Map<Class<?>, String> PATTERN_PROPERTIES = Map.of(
            LocalDate.class, "spring.mvc.format.date",
            Date.class, "spring.mvc.format.date",
            LocalTime.class, "spring.mvc.format.time",
            OffsetTime.class, "spring.mvc.format.time",
            LocalDateTime.class, "spring.mvc.format.date-time",
            OffsetDateTime.class, "spring.mvc.format.date-time",
            ZonedDateTime.class, "spring.mvc.format.date-time");

    /** Takes the variable of the path that it is, or null for a parameter of the query. */
    static LineValue of(RouteInfo.Parameter parameter, @Nullable PatternVariable variable) {
        Type type = parameter.values().isEmpty() ? Type.of(parameter.type()) : Type.ENUM;
        String regex = variable != null && variable.regex() != null
                ? null
                : parameter.regex().orElse(null);
        List<String> texts = Stream.of(
                        regex == null ? LineValue.usualTexts(type, variable) : type.textsMatching(regex),
                        parameter.values().stream().sorted().toList(),
                        parameter.minimum().stream().toList(),
                        parameter.maximum().stream().toList())
                .flatMap(List::stream)
                .distinct()
                .filter(text -> text.isEmpty()
                        ? !parameter.required()
                        : parameter.refusal(text).isEmpty())
                .toList();
        if (texts.isEmpty()) {
            texts = new PatternVariable(parameter.name(), null, false, parameter)
                    .sample().stream().toList();
        }
        LineValue.Count count =
                parameter.repeated() && variable == null ? LineValue.Count.REPEATED : LineValue.Count.ONE;
        return new LineValue(
                variable == null ? Input.Source.QUERY : Input.Source.PATH,
                Stream.concat(
                                Stream.of(parameter.name()),
                                parameter.aliases().stream().sorted())
                        .toList(),
                variable == null && !parameter.required(),
                parameter.separator().equals(Optional.of(",")) ? LineValue.Count.LIST : count,
                type,
                texts);
    }

    LineValue of(HandlerMethod method, Input input, @Nullable PatternVariable variable) {
        Type type = Type.of(input.element());
        Predicate<String> taken =
                text -> (variable == null || variable.refusal(text).isEmpty())
                        && server.takes(method, input, text).orElse(true);
        Stream<List<String>> spellings = type.equals(Type.ENUM)
                ? spellings(
                        input.element(),
                        text -> server.takes(method, input, text).orElse(false))
                : Stream.of(
                        printed(input),
                        LineValue.usualTexts(type, variable),
                        PATTERN_PROPERTIES.containsKey(input.element()) ? List.of(WITH_MILLISECONDS) : List.of());
        return new LineValue(
                input.source(),
                List.of(input.name()),
                variable == null && !input.required(),
                input.several() ? LineValue.Count.LIST : LineValue.Count.ONE,
                type,
                spellings
                        .map(spelling -> spelling.stream().filter(taken).toList())
                        .filter(texts -> !texts.isEmpty())
                        .findFirst()
                        .orElse(List.of()));
    }

    /** Spring always takes a constant's name. If a converter takes another spelling, clients use that. */
    private static Stream<List<String>> spellings(Class<?> type, Predicate<String> taken) {
        List<String> names = spelled(type, Enum::name);
        List<String> lower = spelled(type, constant -> constant.name().toLowerCase(Locale.ROOT));
        return Stream.of(lower, spelled(type, Enum::toString), names)
                .filter(texts -> texts.equals(names) || texts.stream().allMatch(taken));
    }

    private static List<String> spelled(Class<?> type, Function<Enum<?>, String> spelling) {
        return Stream.of(type.getEnumConstants())
                .map(constant -> String.valueOf(spelling.apply((Enum<?>) constant)))
                .sorted()
                .distinct()
                .toList();
    }

    /** A date in the pattern of its annotation, or else of Boot's property. */
    private List<String> printed(Input input) {
        DateTimeFormat format = input.parameter().getParameterAnnotation(DateTimeFormat.class);
        String property = PATTERN_PROPERTIES.get(input.element());
        String pattern = format != null
                ? environment.resolvePlaceholders(format.pattern())
                : property == null ? "" : environment.getProperty(property, "");
        try {
            return pattern.isEmpty() || !Literals.areConvertedTo(input.element())
                    ? List.of()
                    : List.of(DateTimeFormatter.ofPattern(pattern, Locale.US).format(MOMENT));
        } catch (IllegalArgumentException e) {
            // Boot's "iso" is no pattern.
            return List.of();
        }
    }
}
