package dev.routematch.processor.internal.regex;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The Unicode properties that Java and JavaScript both know, each with its escape in JavaScript and its members. */
final class UnicodeProperties {
    /** The general categories, in the order of the numbers that {@link Character#getType(int)} gives. 17 is unused. */
    private static final List<String> CATEGORIES =
            List.of("Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
                    .split(" ", -1));

    /** The scripts that are scattered over many ranges. Any other is short enough to be written as its ranges. */
    private static final List<String> SCRIPTS =
            List.of("Arabic", "Common", "Ethiopic", "Greek", "Han", "Inherited", "Latin");

    private UnicodeProperties() {}

    static List<Map.Entry<String, BitSet>> largestFirst() {
        return Listed.PROPERTIES;
    }

    /** The code points that are neither in the set nor surrogates. */
    static BitSet complement(BitSet set) {
        BitSet others = (BitSet) set.clone();
        others.flip(0, Character.MAX_CODE_POINT + 1);
        others.clear(Character.MIN_SURROGATE, Character.MAX_SURROGATE + 1);
        return others;
    }

    /** Listing the members reads every code point, so it waits until a regex needs it. */
    private static final class Listed {
        static final List<Map.Entry<String, BitSet>> PROPERTIES = list();
    }

    private static List<Map.Entry<String, BitSet>> list() {
        Map<String, BitSet> members = new TreeMap<>();
        BitSet[] categories = CATEGORIES.stream().map(unused -> new BitSet()).toArray(BitSet[]::new);
        complement(new BitSet()).stream().forEach(c -> {
            int category = Character.getType(c);
            categories[category].set(c);
            if (category != Character.UNASSIGNED && category != Character.PRIVATE_USE) {
                otherProperties(c).forEach(name -> named(members, name).set(c));
            }
        });
        for (int i = 0; i < categories.length; i++) {
            if (!categories[i].isEmpty()) {
                members.put(CATEGORIES.get(i), categories[i]);
                named(members, CATEGORIES.get(i).substring(0, 1)).or(categories[i]);
            }
        }
        List<Map.Entry<String, BitSet>> properties = new ArrayList<>();
        members.forEach((name, set) -> {
            properties.add(Map.entry("\\p{" + name + "}", set));
            properties.add(Map.entry("\\P{" + name + "}", complement(set)));
        });
        properties.sort(Comparator.comparingInt(property -> -property.getValue().cardinality()));
        return List.copyOf(properties);
    }

    private static BitSet named(Map<String, BitSet> members, String name) {
        return members.computeIfAbsent(name, unused -> new BitSet());
    }

    private static List<String> otherProperties(int c) {
        List<String> names = new ArrayList<>();
        if (Character.isAlphabetic(c)) {
            names.add("Alphabetic");
        }
        if (Character.isLowerCase(c) || Character.isUpperCase(c)) {
            names.add(Character.isLowerCase(c) ? "Lowercase" : "Uppercase");
        }
        String constant = Character.UnicodeScript.of(c).name();
        String script = constant.charAt(0) + constant.substring(1).toLowerCase(Locale.ROOT);
        if (SCRIPTS.contains(script)) {
            names.add("Script=" + script);
        }
        return names;
    }
}
