package crashlab.replay.text;

import java.util.Locale;

/** Makes text from an untrusted source short and safe to print. */
public final class Excerpt {
    private Excerpt() {}

    /** At most {@code maxLength} characters of the text, with control characters spelt out. Line breaks stay. */
    public static String of(String text, int maxLength) {
        StringBuilder shown = new StringBuilder();
        int index = 0;
        while (index < text.length() && shown.length() < maxLength) {
            int point = text.codePointAt(index);
            index += Character.charCount(point);
            boolean unsafe = Character.isISOControl(point) || Character.getType(point) == Character.SURROGATE;
            if (unsafe && point != '\n' && point != '\t') {
                shown.append(String.format(Locale.ROOT, "\\u%04x", point));
            } else {
                shown.appendCodePoint(point);
            }
        }
        return index < text.length()
                ? shown + "... (" + (text.length() - index) + " more characters)"
                : shown.toString();
    }
}
