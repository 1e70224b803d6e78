package dev.routematch.check.published;

import dev.routematch.check.server.Answer;
import dev.routematch.check.server.ApiVersions;
import dev.routematch.check.server.Input;
import dev.routematch.check.server.Mapping;
import dev.routematch.check.server.Request;
import dev.routematch.check.server.Server;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.http.HttpHeaders;
import org.springframework.util.StringUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.function.HandlerFunction;

/** Gives a line the API versions that its handler takes, in the place where the application reads them. */
final class Versions {
    private final Server server;
    private final List<String> mapped;

    Versions(Server server) {
        this.server = server;
        this.mapped = server.catalogue().mappings().stream()
                .flatMap(mapping -> mapping.demands().versions().stream())
                .map(version -> StringUtils.trimTrailingCharacter(version, '+'))
                .toList();
    }

    /** It is empty if the mapping has a version, and it is not known where a request has one. */
    Optional<Line> addTo(Line line, Mapping mapping) {
        List<ApiVersions.Carrier> carriers = ApiVersions.carriersOf(mapping.source());
        if (mapping.demands().versions().isEmpty() && (carriers.isEmpty() || reaches(Requests.plain(line), mapping))) {
            return Optional.of(line);
        }
        // Spring prints 1.2 as 1.2.0, and a client writes it as a mapping does.
        Map<String, String> versions = new TreeMap<>();
        Stream.concat(mapped.stream().sorted(), ApiVersions.configuredIn(mapping.source()).stream())
                .forEach(version -> versions.putIfAbsent(version.replaceAll("^\\D+|(\\.0)+$", ""), version));
        return carriers.stream()
                .flatMap(carrier -> valueFor(carrier, line, List.copyOf(versions.values())).stream())
                .map(value -> value.with(value.texts().stream()
                        .filter(text -> reaches(Requests.with(line.with(value), value, text), mapping))
                        .toList()))
                .filter(value -> !value.texts().isEmpty())
                .findFirst()
                .map(value -> line.with(value.optional(value.source() != Input.Source.PATH
                        && !value.type().equals(Type.FIXED)
                        && reaches(Requests.plain(line), mapping))))
                .or(() -> Optional.of(line).filter(same -> !carriers.isEmpty()));
    }

    private static Optional<LineValue> valueFor(ApiVersions.Carrier carrier, Line line, List<String> versions) {
        String mediaType = carrier.mediaType();
        if (mediaType != null) {
            List<String> types = line.value(Input.Source.HEADER, HttpHeaders.ACCEPT)
                    .map(LineValue::texts)
                    .orElse(List.of(mediaType));
            return Optional.of(LineValue.fixed(
                    Input.Source.HEADER,
                    HttpHeaders.ACCEPT,
                    types.stream()
                            .flatMap(type ->
                                    versions.stream().map(version -> type + ";" + carrier.name() + "=" + version))
                            .toList()));
        }
        if (carrier.source() != Input.Source.PATH) {
            return Optional.of(new LineValue(
                    carrier.source(), List.of(carrier.name()), false, LineValue.Count.ONE, Type.STRING, versions));
        }
        return line.shape().segments().stream()
                .skip(Integer.parseInt(carrier.name()))
                .limit(1)
                .flatMap(segment -> segment.variables().stream())
                .findFirst()
                .map(variable -> LineValue.of(variable)
                        .with(versions.stream()
                                .map(version -> variable.refusal(version).isEmpty() ? version : "v" + version)
                                .toList()));
    }

    /** The server shows a function only inside its filters, so any function counts. */
    private boolean reaches(Request request, Mapping mapping) {
        Answer.Taker taker = server.ask(request).taker();
        return taker != null
                && (mapping.handler() instanceof HandlerMethod own
                        ? taker.handler() instanceof HandlerMethod chosen
                                && chosen.getMethod().equals(own.getMethod())
                        : taker.handler() instanceof HandlerFunction);
    }
}
