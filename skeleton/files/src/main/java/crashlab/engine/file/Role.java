package crashlab.engine.file;

import java.nio.file.Path;
import java.util.Locale;

/** The files of a database folder. */
enum Role {
    CONTROL('C'),
    LOG('L'),
    MASTER('M'),
    PAGES('P'),
    JOURNAL('J');

    private final char letter;

    Role(char letter) {
        this.letter = letter;
    }

    int letter() {
        return letter;
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT);
    }

    Path in(Path folder) {
        return folder.resolve(fileName());
    }
}
