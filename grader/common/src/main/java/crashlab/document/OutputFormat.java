package crashlab.document;

import java.util.Locale;

/** The forms in which a command prints its result. */
public enum OutputFormat {
    TEXT,
    JSON,
    MARKDOWN,
    LATEX,
    HTML;

    /** A result that can be printed in every format. */
    public interface Printable {
        Document document();

        String json();

        /** One page that loads nothing. */
        String html();
    }

    public String print(Printable result) {
        return switch (this) {
            case TEXT -> result.document().plainText();
            case JSON -> result.json();
            case MARKDOWN -> result.document().markdown();
            case LATEX -> result.document().latex();
            case HTML -> result.html();
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
