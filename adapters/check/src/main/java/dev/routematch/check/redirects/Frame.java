package dev.routematch.check.redirects;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The stack and the variables before one instruction. A {@code long} or a {@code double} has two slots, as in the JVM. */
final class Frame {
    private final List<SlotValue> stack = new ArrayList<>();

    /** By slot, and the text of each {@code StringBuilder} by the complement of its number. */
    private final Map<Integer, SlotValue> variables = new HashMap<>();

    Frame copy() {
        Frame copy = new Frame();
        copy.stack.addAll(stack);
        copy.variables.putAll(variables);
        return copy;
    }

    /** Takes in another way to the same instruction, and says whether that has changed anything. */
    boolean merge(Frame other) {
        Frame before = copy();
        for (int i = 0; i < stack.size(); i++) {
            stack.set(i, stack.get(i).or(other.stack.get(i)));
        }
        variables.replaceAll((slot, value) -> value.orAsVariable(other.load(slot)));
        return !stack.equals(before.stack) || !variables.equals(before.variables);
    }

    int depth() {
        return stack.size();
    }

    void push(SlotValue value, int slots) {
        stack.addAll(Collections.nCopies(slots, value));
    }

    SlotValue pop(int slots) {
        List<SlotValue> top = stack.subList(stack.size() - slots, stack.size());
        SlotValue value = slots == 0 ? SlotValue.UNKNOWN : top.get(0);
        top.clear();
        return value;
    }

    /** Puts a copy of the top slots under themselves and some more. */
    void duplicate(int slots, int under) {
        stack.addAll(stack.size() - slots - under, List.copyOf(stack.subList(stack.size() - slots, stack.size())));
    }

    SlotValue load(int slot) {
        return variables.getOrDefault(slot, SlotValue.UNKNOWN);
    }

    void store(int slot, SlotValue value) {
        variables.put(slot, value);
    }

    /** What a value gives as a string. */
    SlotValue textOf(SlotValue value) {
        return value.builder() < 0 ? value : load(~value.builder());
    }

    void append(SlotValue builder, SlotValue more) {
        store(~builder.builder(), textOf(builder).then(more));
    }
}
