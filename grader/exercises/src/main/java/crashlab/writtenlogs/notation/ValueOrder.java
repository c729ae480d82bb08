package crashlab.writtenlogs.notation;

import java.util.Locale;

/** Which of an update's two values is written first. */
public enum ValueOrder {
    OLD_FIRST,
    NEW_FIRST;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
