package dev.routematch.spring.twin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;

/** One application twice: as plain Spring, and moved. Both get the same requests. */
record Twins(App plain, App moved) implements AutoCloseable {
    static Twins of(Class<?> plain, Class<?> moved, Object... shared) {
        return new Twins(start(plain, shared), start(moved, shared));
    }

    static App start(Class<?> own, Object... shared) {
        return new App(Stream.concat(Stream.of(own), Stream.of(shared)).toArray());
    }

    void agree(String expected, String request, String... lines) {
        answer(expected, expected, request, lines);
    }

    void answer(String byPlain, String byMoved, String request, String... lines) {
        assertThat(List.of(
                        plain.send(request, lines).summary(),
                        moved.send(request, lines).summary()))
                .as(request)
                .containsExactly(byPlain, byMoved);
    }

    List<App> both() {
        return List.of(plain, moved);
    }

    @Override
    public void close() {
        both().forEach(App::close);
    }
}
