package dev.routematch.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;

/**
 * Starts an application of {@link SpringStart} in a fresh JVM, and sends it one request. Prints the milliseconds from the
 * start until it was ready, and until it had answered.
 */
public final class Ready {
    /** Tells the line of the times from the application's log. */
    static final String TIMES = "times\t";

    private static final InetAddress HOST = InetAddress.getLoopbackAddress();

    private Ready() {}

    /** The arguments are the method, the target and the right body, escaped. */
    public static void main(String[] args) throws Exception {
        String[] settings = {"--server.address=" + HOST.getHostAddress(), "--server.port=0"};
        long start = clock();
        int port = (int) Class.forName("api.Application")
                .getMethod("start", String[].class)
                .invoke(null, (Object) settings);
        long ready = clock();
        String response = send(port, args[0], args[1]);
        long answered = clock();
        boolean right = response.startsWith("HTTP/1.1 200") && response.endsWith("\r\n\r\n" + Decoding.path(args[2]));
        System.out.println(right ? TIMES + (ready - start) / 1e6 + "\t" + (answered - start) / 1e6 : response);
        // The server's threads would keep the JVM running.
        System.exit(right ? 0 : 1);
    }

    /** Nanoseconds, on a clock that stands still while this thread waits for a core. */
    private static long clock() throws IOException {
        long waited = Cold.waitedForACore();
        return System.nanoTime() - waited;
    }

    private static String send(int port, String method, String target) throws IOException {
        try (Socket socket = new Socket(HOST, port)) {
            socket.getOutputStream().write((method + " " + target + " HTTP/1.0\r\n\r\n").getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
