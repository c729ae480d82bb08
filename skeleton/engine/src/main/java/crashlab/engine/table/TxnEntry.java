package crashlab.engine.table;

import crashlab.engine.Lsn;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One row of the transaction table. {@code lastLsn} is {@link Lsn#NONE} until the transaction logs a record. */
public record TxnEntry(TxnStatus status, Lsn lastLsn) {
    public TxnEntry {
        Objects.requireNonNull(status, "status is null");
        Objects.requireNonNull(lastLsn, "lastLsn is null; use Lsn.NONE");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TxnEntry that && status == that.status && lastLsn.equals(that.lastLsn);
    }

    @Override
    public int hashCode() {
        return 31 * status.name().hashCode() + lastLsn.hashCode();
    }

    @Override
    public String toString() {
        return status + ":" + lastLsn;
    }
}
