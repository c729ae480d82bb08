package crashlab.writtenlogs.notation;

import java.util.Locale;
import java.util.Optional;

/** A field of a record, as a table's column or a label names it. */
enum Column {
    LSN,
    TYPE,
    TXN,
    PAGE,
    ITEM,
    BEFORE,
    AFTER,
    /** The old value or the new, by the method. */
    VALUE,
    PREV,
    UNDOES,
    UNDO_NEXT,
    TRANSACTIONS,
    DIRTY_PAGES;

    static Optional<Column> headed(String heading) {
        String letters = heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        return Optional.ofNullable(NotationTable.COLUMNS.get(heading.equals("#") ? heading : letters));
    }

    boolean isPointer() {
        return this == PREV || this == UNDOES || this == UNDO_NEXT;
    }
}
