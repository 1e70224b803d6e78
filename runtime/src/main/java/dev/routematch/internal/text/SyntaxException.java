package dev.routematch.internal.text;

/** A template or a regex that cannot be read. */
public final class SyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final int index;
    private final boolean inRegex;

    /** The reason is the fault, a full stop, and the fix. */
    public SyntaxException(String reason, String source, int index, boolean inRegex) {
        super(reason + "\n" + caret(source, index));
        this.reason = reason;
        this.index = index;
        this.inRegex = inRegex;
    }

    /** Two indented lines: the source, and a caret under the character at {@code index}. */
    public static String caret(String source, int index) {
        String before = Echo.line(source.substring(0, Math.min(index, source.length())), Integer.MAX_VALUE);
        String indent = " ".repeat(before.codePointCount(0, before.length()));
        return "    " + Echo.line(source, Integer.MAX_VALUE) + "\n    " + indent + "^";
    }

    public String reason() {
        return reason;
    }

    public int index() {
        return index;
    }

    public boolean inRegex() {
        return inRegex;
    }
}
