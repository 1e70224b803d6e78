package dev.routematch.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Map;
import java.util.TreeMap;

/** The response to a request that was written straight to a socket, so that no client has tidied its target. */
record Answer(int status, Map<String, String> headers, String body) {
    static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    static final String HOST = LOOPBACK.getHostAddress();

    static Answer to(int port, String method, String target) throws IOException {
        return to(port, method, target, "");
    }

    /** It speaks HTTP/1.0, so that the response is not chunked. */
    static Answer to(int port, String method, String target, String form) throws IOException {
        try (Socket socket = new Socket(LOOPBACK, port)) {
            socket.setSoTimeout(60_000);
            String content = form.isEmpty()
                    ? ""
                    : "Content-Type: application/x-www-form-urlencoded\r\nContent-Length: " + form.length() + "\r\n";
            String request = method + " " + target + " HTTP/1.0\r\nHost: " + HOST + "\r\n" + content + "\r\n" + form;
            socket.getOutputStream().write(request.getBytes(UTF_8));
            String[] parts = new String(socket.getInputStream().readAllBytes(), UTF_8).split("\r\n\r\n", 2);
            Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            parts[0].lines().skip(1).map(line -> line.split(": ?", 2)).forEach(pair -> headers.put(pair[0], pair[1]));
            return new Answer(Integer.parseInt(parts[0].split(" ", -1)[1]), headers, parts[1]);
        }
    }

    boolean isProblem() {
        return headers.getOrDefault("Content-Type", "").startsWith("application/problem+json")
                && body.contains("\"status\":" + status);
    }

    /** The body of a 200. Otherwise the status, whether the body is problem JSON, and any Location or Allow. */
    String summary() {
        String header = headers.getOrDefault("Location", headers.getOrDefault("Allow", ""));
        return status == 200 ? body : (status + (isProblem() ? " problem " : " ") + header).strip();
    }
}
