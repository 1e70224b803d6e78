package dev.routematch.internal.link;

import dev.routematch.internal.matcher.FragmentPart;
import dev.routematch.internal.matcher.Variable;
import dev.routematch.internal.text.Query;
import org.jspecify.annotations.Nullable;

/** The pairs that nothing else claims, or the fragment. */
final class TailSlot extends Slot {
    TailSlot(int index, Variable variable) {
        super(index, variable);
    }

    @Override
    void write(Draft draft, @Nullable Object value) {
        if (value == null || isLeftOut(value)) {
            return;
        }
        String text = scalar.print(value);
        if (variable.leaf instanceof FragmentPart) {
            draft.link.append('#');
            append(draft, text, value, scalar.keepsEmpty());
        } else if (!text.isEmpty()) {
            draft.nextPair().append(text);
            Query pairs = new Query(text, 0, text.length(), false);
            for (int pair = 0; pair < pairs.size(); pair++) {
                claim(draft, pairs.lossyKey(pair));
            }
        }
    }
}
