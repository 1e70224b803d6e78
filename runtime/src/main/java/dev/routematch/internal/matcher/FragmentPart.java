package dev.routematch.internal.matcher;

import dev.routematch.internal.syntax.Refusal;
import dev.routematch.internal.syntax.Scalar;
import dev.routematch.internal.text.Percent;

/** Reads what follows the {@code #}. */
public final class FragmentPart extends Leaf {
    private final Scalar scalar;
    private final Fault missing;

    public FragmentPart(Scalar scalar) {
        this.scalar = scalar;
        this.missing = Fault.missing("", scalar.expected() + " as the fragment", false);
    }

    @Override
    Object run(Run run) {
        int from = run.target.queryEnd() + 1;
        run.note(this, from);
        if (from > run.target.raw.length() || (from == run.target.raw.length() && !scalar.keepsEmpty())) {
            return missing;
        }
        String text = Percent.decodeFragment(run.target.raw, from, run.target.raw.length());
        Object value = text == null ? Parameter.NOT_UTF8 : scalar.read(text);
        return value instanceof Refusal refusal ? refuse(run, from, refusal) : value;
    }

    @Override
    Fault refuse(Run run, int from, Refusal refusal) {
        if (from > run.target.raw.length()) {
            return Fault.of("", refusal, null, Fault.AT_END);
        }
        String text = Percent.decodeFragment(run.target.raw, from, run.target.raw.length());
        return Fault.of("", refusal, text == null ? run.target.raw.substring(from) : text, from);
    }

    @Override
    Node assemble(Assembler assembler) {
        assembler.variable(this, "", scalar);
        return this;
    }

    @Override
    public String toString() {
        return shape("fragment", scalar);
    }
}
