package dev.routematch.check.link;

/** What messages share. */
public final class Words {
    private Words() {}

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    /**
     * How unlike two names are, from 0 to 1: the share of their letters, and of their pairs of letters, that only one
     * has. So two swapped letters count as less than two wrong ones.
     */
    public static double distance(String a, String b) {
        return a.equals(b) ? 0 : 0.01 + 0.99 * (unshared(a, b, 1) + unshared("^" + a + "$", "^" + b + "$", 2)) / 2;
    }

    private static double unshared(String a, String b, int length) {
        int all = a.length() + b.length() - 2 * (length - 1);
        boolean[] taken = new boolean[b.length()];
        int shared = 0;
        for (int i = 0; i + length <= a.length(); i++) {
            for (int j = 0; j + length <= b.length(); j++) {
                if (!taken[j] && a.regionMatches(true, i, b, j, length)) {
                    taken[j] = true;
                    shared += 2;
                    break;
                }
            }
        }
        return (double) (all - shared) / all;
    }
}
