package crashlab.grading.grade;

import java.util.Locale;

/** When students see how their hidden tests went. The names are Gradescope's. */
public enum Visibility {
    VISIBLE,
    AFTER_DUE_DATE,
    AFTER_PUBLISHED,
    HIDDEN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
