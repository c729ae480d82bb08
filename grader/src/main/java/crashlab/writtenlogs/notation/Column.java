package crashlab.writtenlogs.notation;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns of a log that is written as a table, each with its usual names. */
enum Column {
    LSN("lsn", "logsequencenumber", "seq", "no", "nr", "#", "line", "step", "time"),
    TYPE(
            "type",
            "recordtype",
            "logtype",
            "record",
            "logrecord",
            "log",
            "entry",
            "logentry",
            "operation",
            "op",
            "optype",
            "action",
            "kind",
            "event"),
    TXN(
            "txn",
            "transaction",
            "tid",
            "xid",
            "txnid",
            "transid",
            "transactionid",
            "xactid",
            "xact",
            "tx",
            "txid",
            "trans",
            "tranid",
            "t"),
    PAGE("page", "pageid", "pid", "pageno", "block"),
    ITEM("item", "dataitem", "object", "element", "offset", "key", "variable"),
    BEFORE("before", "beforeimage", "beforevalue", "old", "oldvalue", "olddata", "bfim", "undo"),
    AFTER("after", "afterimage", "aftervalue", "new", "newvalue", "newdata", "afim", "redo"),
    PREV("prev", "prevlsn", "previouslsn", "previous", "lastlsn"),
    UNDOES("undoes", "undone", "undonelsn", "undolsn", "compensates"),
    UNDO_NEXT("undonext", "undonextlsn", "undonxtlsn", "nextundolsn", "nextundo"),
    TRANSACTIONS("txns", "transactiontable", "txntable", "xacttable", "att", "tt"),
    DIRTY_PAGES("dpt", "dirtypages", "dirtypagetable");

    private final String names;

    Column(String... names) {
        this.names = " " + String.join(" ", names) + " ";
    }

    static Optional<Column> headed(String heading) {
        String letters = heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
        String key = " " + (heading.equals("#") ? heading : letters) + " ";
        return Stream.of(values()).filter(column -> column.names.contains(key)).findFirst();
    }
}
