package dev.routematch.processor.internal.baseline;

import dev.routematch.Codec;
import dev.routematch.processor.internal.model.TypeModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the codecs, parsers and constructors that the compiler cannot run. It answers for them, and runs a
 * request once for each way in which they might have answered.
 */
final class UserCode {
    private static final int MAX_RUNS = 256;

    /** A text that some code is asked to read. */
    record Question(String code, String text) {}

    private final Predicate<String> takesEveryValue;
    private final Map<String, Boolean> plainWrappers = new HashMap<>();
    private final Map<Question, Boolean> answers = new HashMap<>();
    private final List<Question> guessed = new ArrayList<>();

    /** The test tells the wrappers that are known to refuse nothing. */
    UserCode(Predicate<String> takesEveryValue) {
        this.takesEveryValue = takesEveryValue;
    }

    /** The name of the code that may refuse a text which has the type's grammar. Null if there is none. */
    @Nullable
    String in(TypeModel type) {
        if (type instanceof TypeModel.Wrapper wrapper) {
            return plainWrappers.computeIfAbsent(wrapper.codeName(), takesEveryValue::test)
                    ? in(wrapper.inner())
                    : wrapper.codeName();
        }
        return type.isUserCode() ? type.codeName() : null;
    }

    /** The codec of a type, which also asks what the user's code in that type says. */
    <T> Codec<T> guessing(Codec<T> codec, TypeModel type) {
        String code = in(type);
        return code == null
                ? codec
                : codec.wrap(
                        value -> {
                            if (!accepts(code, codec.print(value))) {
                                throw new IllegalArgumentException(code + " refuses it");
                            }
                            return value;
                        },
                        value -> value);
    }

    private boolean accepts(String code, String text) {
        return answers.computeIfAbsent(new Question(code, text), question -> guessed.add(question));
    }

    /** Whether some answers make the test pass, given those texts that are accepted. If too many are open, it may. */
    boolean mayPass(Set<Question> accepted, BooleanSupplier test) {
        forget();
        accepted.forEach(question -> answers.put(question, true));
        for (int run = 0; run < MAX_RUNS && !test.getAsBoolean(); run++) {
            if (!refuseLast()) {
                return false;
            }
        }
        return true;
    }

    /** Makes the next run one in which all is accepted. */
    void forget() {
        answers.clear();
        guessed.clear();
    }

    /** Turns the last yes into a no, and forgets the answers after it. */
    private boolean refuseLast() {
        for (int last = guessed.size() - 1; last >= 0; last--) {
            if (answers.replace(guessed.get(last), true, false)) {
                return true;
            }
            answers.remove(guessed.remove(last));
        }
        return false;
    }

    /** What some of the code accepted in the last run. */
    Set<Question> acceptedBy(Set<String> code) {
        return guessed.stream()
                .filter(question -> code.contains(question.code()) && answers.getOrDefault(question, false))
                .collect(Collectors.toSet());
    }
}
