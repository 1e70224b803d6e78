package dev.routematch.benchmarks;

import com.linecorp.armeria.server.ArmeriaPeer;
import dev.routematch.Router;
import dev.routematch.benchmarks.peers.QuarkusPeer;
import dev.routematch.benchmarks.peers.SpringPeer;
import dev.routematch.benchmarks.peers.UndertowPeer;
import io.activej.http.ActiveJPeer;
import io.jooby.internal.ChiPeer;
import java.util.List;

/** The contenders by name. */
final class Contenders {
    static final String OURS = "routematch";
    static final String FLOOR = "floor";

    /** Our router, among nine times as many other routes. */
    static final String CROWDED = "crowded";

    static final List<String> PEERS = List.of("ActiveJ", "Jooby", "Armeria", "Quarkus", "Undertow", "Spring");

    private Contenders() {}

    static Contender make(String name, String api, List<Row> rows) throws ReflectiveOperationException {
        return switch (name) {
            case OURS -> new Routematch(Routematch.load(api), rows);
            case CROWDED -> new Routematch(Router.combine(Routematch.load(api), Neighbours.of(rows)), rows);
            case FLOOR -> Contenders::readOnce;
            case "ActiveJ" -> new ActiveJPeer(rows);
            case "Jooby" -> new ChiPeer(rows);
            case "Armeria" -> new ArmeriaPeer(rows);
            case "Quarkus" -> new QuarkusPeer(rows);
            case "Undertow" -> new UndertowPeer(rows);
            case "Spring" -> new SpringPeer(rows);
            default -> throw new IllegalArgumentException("No contender is named " + name);
        };
    }

    private static Object readOnce(Request request) {
        String target = request.target();
        int hash = 0;
        for (int i = 0; i < target.length(); i++) {
            hash = 31 * hash + target.charAt(i);
        }
        return hash == 0 ? Contender.NOT_FOUND : target;
    }
}
