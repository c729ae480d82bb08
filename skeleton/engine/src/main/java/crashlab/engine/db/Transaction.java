package crashlab.engine.db;

import crashlab.engine.Bytes;
import crashlab.engine.Lsn;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.buffer.Page;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A transaction as its user sees it: reads and writes, then {@link #commit} or {@link #abort}, then {@link #end}. */
public final class Transaction {
    private enum Stage {
        RUNNING,
        DECIDED,
        ENDED
    }

    private final TxnId id;
    private final Database database;
    private final Map<String, Lsn> savepoints = new LinkedHashMap<>();
    private Stage stage = Stage.RUNNING;

    Transaction(TxnId id, Database database) {
        this.id = id;
        this.database = database;
    }

    public Bytes read(PageId page, int offset, int length) {
        require(Stage.RUNNING, "read");
        database.locks().lockShared(id, page, offset, length);
        try (Page pinned = database.pool().pin(page)) {
            return pinned.read(offset, length);
        }
    }

    public void write(PageId page, int offset, Bytes bytes) {
        require(Stage.RUNNING, "write");
        database.locks().lockExclusive(id, page, offset, bytes.length());
        try (Page pinned = database.pool().pin(page)) {
            database.forward().update(id, pinned, offset, bytes);
        }
    }

    /** Names this moment. An earlier savepoint of the same name is forgotten. */
    public void savepoint(String name) {
        require(Stage.RUNNING, "set a savepoint");
        savepoints.remove(name);
        savepoints.put(name, database.transactions().lastLsn(id));
    }

    /** Undoes the writes since the savepoint. That savepoint stays; later ones are forgotten. */
    public void rollbackTo(String name) {
        require(Stage.RUNNING, "roll back");
        Lsn savepoint = savepoints.get(name);
        if (savepoint == null) {
            throw new IllegalArgumentException(id + " has no savepoint " + name);
        }
        List<String> names = List.copyOf(savepoints.keySet());
        names.subList(names.indexOf(name) + 1, names.size()).forEach(savepoints::remove);
        database.forward().rollbackTo(id, savepoint);
    }

    /** When this returns, the writes survive any crash. */
    public void commit() {
        require(Stage.RUNNING, "commit");
        stage = Stage.DECIDED;
        database.forward().commit(id);
    }

    public void abort() {
        require(Stage.RUNNING, "abort");
        stage = Stage.DECIDED;
        database.forward().abort(id);
    }

    public void end() {
        require(Stage.DECIDED, "end");
        stage = Stage.ENDED;
        database.forward().end(id);
    }

    private void require(Stage wanted, String action) {
        if (stage != wanted) {
            String why = switch (stage) {
                case RUNNING -> "it has not committed or aborted";
                case DECIDED -> "it has committed or aborted";
                case ENDED -> "it has ended";
            };
            throw new IllegalStateException(id + " cannot " + action + ": " + why);
        }
    }
}
