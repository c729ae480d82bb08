package crashlab.replay.text;

import java.nio.file.Path;
import java.text.Normalizer;

/** Names of files as people wrote them, and names that are safe on any system. */
public final class FileNames {
    private static final int MAX_SAFE = 60;

    private FileNames() {}

    /** The last part of a path. Accents survive even where the locale is plain C, as in most containers. */
    public static String of(Path file) {
        String name = String.valueOf(file.getFileName());
        String spelt = name.contains("\uFFFD") ? file.toUri().getPath() : null;
        return spelt == null ? name : spelt.replaceFirst("(?s)^.*/([^/]+)/?$", "$1");
    }

    /** Letters, digits and a few marks of ASCII. Two names may give the same. */
    public static String safe(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^\\w.-]+", "-");
        String cut = plain.substring(0, Math.min(plain.length(), MAX_SAFE)).replaceAll("^[.-]+|[.-]+$", "");
        return cut.isEmpty() ? "unnamed" : cut;
    }
}
