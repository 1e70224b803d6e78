package dev.routematch.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The response to a request that was written straight to a socket, so that no client has tidied its target. */
record Answer(int status, Map<String, String> headers, String body) {
    static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    static final String HOST = LOOPBACK.getHostAddress();
    private static final Pattern HEAD = Pattern.compile("HTTP/1\\.[01] (\\d{3}).*\r\n((?:[\\w-]+:.*\r\n)*)\r\n");

    static Answer to(int port, String method, String target) throws IOException {
        return to(port, method, target, "");
    }

    /**
     * A container may, very rarely, garble its reply to a malformed target. So a GET whose reply is no HTTP is sent once
     * more. A fault that repeats still fails.
     */
    static Answer to(int port, String method, String target, String form) throws IOException {
        String reply = exchange(port, method, target, form);
        if (method.equals("GET") && !HEAD.matcher(reply).lookingAt()) {
            System.err.println("Sending GET " + target + " again, as its reply is no HTTP: " + reply);
            reply = exchange(port, method, target, form);
        }
        Matcher head = HEAD.matcher(reply);
        if (!head.lookingAt()) {
            throw new IOException("The reply to " + method + " " + target + " is no HTTP: " + reply);
        }
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        head.group(2).lines().map(line -> line.split(": ?", 2)).forEach(pair -> headers.put(pair[0], pair[1]));
        return new Answer(Integer.parseInt(head.group(1)), headers, reply.substring(head.end()));
    }

    /** It speaks HTTP/1.0, so that the response is not chunked. */
    private static String exchange(int port, String method, String target, String form) throws IOException {
        try (Socket socket = new Socket(LOOPBACK, port)) {
            socket.setSoTimeout(60_000);
            String content = form.isEmpty()
                    ? ""
                    : "Content-Type: application/x-www-form-urlencoded\r\nContent-Length: " + form.length() + "\r\n";
            String request = method + " " + target + " HTTP/1.0\r\nHost: " + HOST + "\r\n" + content + "\r\n" + form;
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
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
