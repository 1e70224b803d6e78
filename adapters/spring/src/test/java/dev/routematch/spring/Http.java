package dev.routematch.spring;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.StringUtils;

/** Sends a target as it is written, which HTTP clients do not. */
public final class Http {
    /** A response, with its headers' names in lower case. */
    public record Answer(int status, Map<String, String> headers, String body) {
        /** The status, then the location, the sorted methods or a 200's body. */
        public String summary() {
            String allowed = Stream.of(StringUtils.tokenizeToStringArray(headers.get("allow"), ","))
                    .sorted()
                    .collect(Collectors.joining(","));
            String location = headers.getOrDefault("location", "").replaceFirst("^http://localhost(:80)?", "");
            return (status + " " + location + allowed + (status == 200 ? body : "")).strip();
        }
    }

    private Http() {}

    /** Sends {@code METHOD /target}. The further lines are headers and then, after an empty one, a body. */
    public static Answer send(int port, String request, String... lines) throws IOException {
        String[] parts = Arrays.copyOf(String.join("\r\n", lines).split("\r\n\r\n", 2), 2);
        parts[1] = Objects.requireNonNullElse(parts[1], "");
        String head =
                request + " HTTP/1.0\r\nHost: localhost\r\nContent-Length: " + parts[1].length() + "\r\n" + parts[0];
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(120_000);
            socket.getOutputStream().write((head.strip() + "\r\n\r\n" + parts[1]).getBytes(StandardCharsets.UTF_8));
            String[] answer =
                    new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);
            Map<String, String> headers = new HashMap<>();
            answer[0]
                    .lines()
                    .skip(1)
                    .map(line -> line.split(": ?", 2))
                    .forEach(pair -> headers.merge(pair[0].toLowerCase(Locale.ROOT), pair[1], (a, b) -> a + "," + b));
            return new Answer(Integer.parseInt(answer[0].substring(9, 12)), headers, answer[1]);
        }
    }
}
