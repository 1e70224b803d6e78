package dev.routematch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RouteLinkTest {
    private static final class Removal extends RouteLink<Integer> {
        Removal() {
            super("DELETE", id -> "/caf%C3%A9/" + id);
        }

        @Override
        public Integer route() {
            return 7;
        }
    }

    @Test
    void givesOneLinkInEachForm() {
        Removal link = new Removal();
        assertEquals("DELETE", link.method());
        assertEquals("/caf%C3%A9/7", link.href());
        assertEquals("/caf%C3%A9/7", link.toString());
        assertEquals(URI.create("/caf%C3%A9/7"), link.uri());
    }

    @Test
    void aCopyOfASetKeepsItsOrderAndCannotChange() {
        Set<String> given = new LinkedHashSet<>(List.of("b", "a"));
        Set<String> copy = RouteLink.copyOf(given);
        given.clear();
        assertEquals(List.of("b", "a"), List.copyOf(copy));
        assertThrows(UnsupportedOperationException.class, copy::clear);
    }

    @Test
    void aCopyOfAMapHasCopiesOfItsValues() {
        List<Integer> values = new ArrayList<>(List.of(1));
        Map<String, List<Integer>> given = new LinkedHashMap<>();
        given.put("b", values);
        given.put("a", values);
        Map<String, List<Integer>> copy = RouteLink.copyOf(given, List::copyOf);
        values.clear();
        assertEquals("{b=[1], a=[1]}", copy.toString());
        assertThrows(UnsupportedOperationException.class, copy::clear);
    }
}
