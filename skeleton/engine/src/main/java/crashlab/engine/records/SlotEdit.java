package crashlab.engine.records;

import crashlab.engine.Bytes;
import crashlab.engine.buffer.Page;
import java.util.ArrayList;
import java.util.List;

/**
 * Inserts a record at a slot of a slotted page, or deletes the record at one. The later slots move up or down, so
 * making an edit twice is not the same as making it once.
 */
public record SlotEdit(boolean inserts, int slot, Bytes record) {
    /** The edit that takes this one back, if nothing else has changed the page since. */
    public SlotEdit inverse() {
        return new SlotEdit(!inserts, slot, record);
    }

    /** Makes the edit with one write. It does not set the pageLSN. Throws if the page cannot take the edit. */
    public void applyTo(Page page) {
        page.write(0, appliedTo(page.read(0, SlottedPage.SIZE)));
    }

    /** The first bytes of a page with this content after the edit: as many as are in use before or after it. */
    public Bytes appliedTo(Bytes page) {
        List<Bytes> records = new ArrayList<>(SlottedPage.records(page));
        int usedBefore = SlottedPage.layOut(records).length();
        boolean fits = inserts ? slot <= records.size() && records.size() < SlottedPage.SLOTS : slot < records.size();
        if (slot < 0 || !fits) {
            throw new IllegalStateException("'" + this + "' does not fit a page that holds " + records);
        }
        if (inserts) {
            records.add(slot, record);
        } else {
            records.remove(slot);
        }
        Bytes laidOut = SlottedPage.layOut(records);
        return Bytes.zeros(Math.max(usedBefore, laidOut.length())).with(0, laidOut);
    }

    @Override
    public String toString() {
        return (inserts ? "insert " : "delete ") + record + " slot=" + slot;
    }
}
