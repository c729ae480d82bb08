package crashlab.writtenlogs.explain;

import crashlab.document.DocBlock;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.ArrayList;
import java.util.List;

/** A written log as a table, as it stands above an answer or in a question. */
public final class LogListing {
    private LogListing() {}

    public static DocBlock of(List<WrittenRecord> records) {
        List<List<String>> rows = new ArrayList<>();
        for (WrittenRecord record : records) {
            if (record.afterCrash()) {
                rows.add(List.of("", "CRASH, RESTART"));
            }
            rows.add(List.of(record.lsn().toString(), LogPrinter.record(record)));
        }
        return new DocBlock.Grid(List.of("LSN", "Record"), rows);
    }
}
