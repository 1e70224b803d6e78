package dev.routematch.benchmarks;

import dev.routematch.Either;
import dev.routematch.MatchError;
import dev.routematch.Router;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A generated router. Its answer is what a user gets: the record, or the error. */
final class Routematch implements Contender {
    final Router<Object> router;
    private final List<Row> rows;

    Routematch(Router<Object> router, List<Row> rows) {
        this.router = router;
        this.rows = rows;
    }

    /** The router that {@link Api} compiled for a workload. */
    @SuppressWarnings("unchecked")
    static Router<Object> load(String api) throws ReflectiveOperationException {
        return (Router<Object>) Class.forName("api.".concat(api).concat("Entry"))
                .asSubclass(Supplier.class)
                .getConstructor()
                .newInstance()
                .get();
    }

    @Override
    public Object route(Request request) {
        return router.match(request.method, request.target());
    }

    @Override
    public List<Object> explain(Object answer) throws ReflectiveOperationException {
        if (!(answer instanceof Either.Right<?, ?> right)) {
            return List.of(((MatchError) ((Either.Left<?, ?>) answer).value()).status());
        }
        Class<?> type = right.value().getClass();
        List<Object> values = new ArrayList<>(
                List.of(rows.get(Integer.parseInt(type.getSimpleName().substring(1)))));
        for (RecordComponent component : type.getRecordComponents()) {
            values.add(plain(component.getAccessor().invoke(right.value())));
        }
        return values;
    }

    @SuppressWarnings("EnumOrdinal") // A peer gives a constant as its index.
    private static Object plain(Object value) {
        if (value instanceof Optional<?> optional && optional.isPresent()) {
            return plain(optional.get());
        } else if (value instanceof List<?> list) {
            return list.stream().map(Routematch::plain).toList();
        }
        return value instanceof Enum<?> constant ? constant.ordinal() : value;
    }
}
