package crashlab.replay.scenario;

import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import java.util.function.Supplier;

/** Why no run can leave a log. It carries the first words of the line at fault in a scenario. */
public final class Impossibility extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String lineStart;

    private Impossibility(String lineStart, String why) {
        super(why, null, false, false);
        this.lineStart = lineStart;
    }

    public static Impossibility ofRecord(Lsn lsn, String why) {
        return new Impossibility(lsn.toString(), why);
    }

    public static void require(boolean possible, Lsn record, Supplier<String> otherwise) {
        if (!possible) {
            throw ofRecord(record, otherwise.get());
        }
    }

    /** A page with no {@code disk} line is blamed on the record that contradicts it. */
    public static Impossibility ofDisk(InitialState initial, PageId page, Lsn contradicted, String why) {
        return initial.disk().containsKey(page)
                ? new Impossibility("disk " + page, why)
                : ofRecord(contradicted, why + " (" + page + " has no 'disk' line, so it is all zero there)");
    }

    public static Impossibility ofMaster(String why) {
        return new Impossibility("master", why);
    }

    public static Impossibility ofTables(String why) {
        return new Impossibility("given", why);
    }

    String lineStart() {
        return lineStart;
    }
}
