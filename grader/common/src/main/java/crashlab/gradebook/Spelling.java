package crashlab.gradebook;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Compares names and ids as platforms write them. */
final class Spelling {
    private static final int MAX_WORDS = 12;

    private Spelling() {}

    /** Its letters and digits, without accents or case. */
    static String plain(String name) {
        return String.join("", words(name));
    }

    /**
     * The plain name with each of its words first, so that "Jane Doe", "Doe, Jane" and "doejane" have one in common.
     */
    static Set<String> forms(String name) {
        List<String> words = words(name);
        Set<String> forms = new HashSet<>();
        for (int turn = 0; turn < Math.min(words.size(), MAX_WORDS); turn++) {
            forms.add(String.join("", words));
            Collections.rotate(words, 1);
        }
        return forms;
    }

    /** With its accents and marks, but in lower case and with single spaces. */
    static String spelt(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_]+", " ")
                .strip();
    }

    static boolean agree(String one, String other) {
        return !Collections.disjoint(forms(one), forms(other));
    }

    /** A spreadsheet drops a number's leading zeros, and may set its thousands apart. */
    static String id(String id) {
        String whole = id.matches("[1-9]\\d{0,2}(?:[., ]\\d{3})++") ? id.replaceAll("\\D", "") : id;
        return whole.toLowerCase(Locale.ROOT).replaceFirst("^#", "").replaceFirst("^0+(?=\\d+$)", "");
    }

    private static List<String> words(String name) {
        String bare = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
        List<String> words = new ArrayList<>(List.of(bare.split("[^\\p{L}\\p{N}]+", -1)));
        words.removeIf(String::isEmpty);
        return words;
    }
}
