package dev.routematch.internal.syntax;

/** How well a piece of a template fits a segment. The greater number wins. */
public final class Rank {
    public static final int REST = 0;
    public static final int TEXT = 1;
    public static final int SLUG = 2;
    public static final int TYPED = 3;
    public static final int LITERAL = Integer.MAX_VALUE;

    private Rank() {}

    /** The rank of a segment with captures, given that of the first one's type. */
    public static int of(Template.Segment segment, int typeRank) {

        if (segment.isMixed()) {
            int rank = TYPED;
            for (String text : segment.texts()) {
                rank += text.codePointCount(0, text.length());
            }
            return rank;
        }
        Template.Placeholder capture = segment.captures().get(0);
        return capture.rest() ? REST : capture.regex() != null ? TYPED : typeRank;
    }
}
