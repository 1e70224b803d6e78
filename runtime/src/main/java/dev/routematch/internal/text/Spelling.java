package dev.routematch.internal.text;

/** How alike two names are. */
public final class Spelling {
    private static final int COMPARED_LENGTH = 64;

    private Spelling() {}

    /** Lowers ASCII letters and reads {@code -} as {@code _}. */
    public static int fold(int c) {
        return c == '-' ? '_' : c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
    }

    public static String fold(String text) {
        char[] folded = text.toCharArray();
        for (int i = 0; i < folded.length; i++) {
            folded[i] = (char) fold(folded[i]);
        }
        return new String(folded);
    }

    /** The edits that turn the start of one folded text into the other's, from 0 (none) to 1 (every character). */
    public static double distance(String a, String b) {
        int rows = Math.min(a.length(), COMPARED_LENGTH);
        int columns = Math.min(b.length(), COMPARED_LENGTH);
        int[] edits = new int[columns + 1];
        for (int j = 0; j <= columns; j++) {
            edits[j] = j;
        }
        for (int i = 1; i <= rows; i++) {
            int diagonal = edits[0];
            edits[0] = i;
            for (int j = 1; j <= columns; j++) {
                int replaced = diagonal + (fold(a.charAt(i - 1)) == fold(b.charAt(j - 1)) ? 0 : 1);
                diagonal = edits[j];
                edits[j] = Math.min(replaced, 1 + Math.min(edits[j], edits[j - 1]));
            }
        }
        return (double) edits[columns] / Math.max(1, Math.max(rows, columns));
    }
}
