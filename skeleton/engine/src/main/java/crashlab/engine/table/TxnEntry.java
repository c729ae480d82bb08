package crashlab.engine.table;

import crashlab.engine.Lsn;
import java.util.Objects;

/** One row of the transaction table. {@code lastLsn} is {@link Lsn#NONE} until the transaction logs a record. */
public record TxnEntry(TxnStatus status, Lsn lastLsn) {
    public TxnEntry {
        Objects.requireNonNull(status, "status is null");
        Objects.requireNonNull(lastLsn, "lastLsn is null; use Lsn.NONE");
    }

    @Override
    public String toString() {
        return status + ":" + lastLsn;
    }
}
