package dev.routematch.internal.syntax;

import dev.routematch.internal.text.Automaton;
import dev.routematch.internal.text.AutomatonBuilder;
import dev.routematch.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The grammar of an enum. The processor has no constants to give it, and gives their names instead. */
public final class EnumScalar implements Scalar {
    private static final int LISTED = 12;

    private final Map<Object, String> texts = new LinkedHashMap<>();
    private final Map<String, Object> byLiteral = new HashMap<>();
    private final Map<String, Object> byFoldedName = new HashMap<>();
    private final List<List<Object>> alike = new ArrayList<>();
    private final Refusal refusal;

    /** The first constants and their printed texts, side by side, so that most values need neither a map nor a substring. */
    private final Object[] firstConstants;

    private final String[] firstTexts;

    /** The literals are the exact texts of those constants that are not read by name. */
    public EnumScalar(List<?> constants, Map<?, String> literals) {
        for (Object constant : constants) {
            String literal = literals.get(constant);
            String name = constant instanceof Enum<?> real ? real.name() : constant.toString();
            String text = literal == null ? Spelling.fold(name) : literal;
            // Enums share many texts, such as "asc".
            texts.put(constant, text.intern());
            noteIfAlike((literal == null ? byFoldedName : byLiteral).putIfAbsent(text, constant), constant);
        }
        for (Object constant : constants) {
            String literal = literals.get(constant);
            noteIfAlike(literal == null ? null : byFoldedName.get(Spelling.fold(literal)), constant);
        }
        List<String> all = new ArrayList<>(texts.values());
        this.firstTexts = all.subList(0, Math.min(LISTED, all.size())).toArray(new String[0]);
        this.firstConstants = Arrays.copyOf(texts.keySet().toArray(), firstTexts.length);
        String listed = String.join(", ", firstTexts);
        String more = all.size() > LISTED ? " and " + (all.size() - LISTED) + " more" : "";
        this.refusal = Refusal.expected("one of " + listed + more);
    }

    private void noteIfAlike(@Nullable Object first, Object second) {
        if (first != null) {
            alike.add(List.of(first, second));
        }
    }

    /** The text that each constant prints as. */
    public List<String> texts() {
        return List.copyOf(texts.values());
    }

    /** The pairs of constants that one text would read as. */
    public List<List<Object>> alike() {
        return alike;
    }

    @Override
    public Object read(String text) {
        return read(text, 0, text.length());
    }

    @Override
    public Object read(String source, int from, int to) {
        for (int i = 0; i < firstTexts.length; i++) {
            if (firstTexts[i].length() == to - from && source.startsWith(firstTexts[i], from)) {
                return firstConstants[i];
            }
        }
        String text = source.substring(from, to);
        Object constant = byLiteral.get(text);
        constant = constant != null ? constant : byFoldedName.get(text);
        constant = constant != null ? constant : byFoldedName.get(Spelling.fold(text));
        return constant != null ? constant : refusal;
    }

    @Override
    public String print(Object value) {
        for (int i = 0; i < firstConstants.length; i++) {
            if (firstConstants[i] == value) {
                return firstTexts[i];
            }
        }
        String text = texts.get(value);
        if (text == null) {
            throw new IllegalArgumentException("it is not " + expected());
        }
        return text;
    }

    @Override
    public String expected() {
        return refusal.text();
    }

    @Override
    public Automaton shape() {
        AutomatonBuilder out = new AutomatonBuilder();
        int accept = out.newState();
        for (String text : texts.values()) {
            out.edge(out.word(text, byLiteral.containsKey(text)), null, accept);
        }
        return out.build(accept);
    }
}
