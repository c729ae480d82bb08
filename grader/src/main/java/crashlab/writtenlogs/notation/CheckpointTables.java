package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.text.InputException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the two tables of an ARIES checkpoint. */
final class CheckpointTables {
    private static final String[] TRANSACTIONS = {"txns", "tt", "att", "transactions", "xacts", "transactiontable"};
    private static final String[] PAGES = {"dpt", "dirtypages", "dirtypagetable"};

    private final Spellings names;

    CheckpointTables(Spellings names) {
        this.names = names;
    }

    static boolean isLabel(Token word) {
        return word.is(TRANSACTIONS) || word.is(PAGES);
    }

    /** Reads {@code txns={T1:running:20} dpt={P3:10}}; the words start with one of the two labels. */
    void read(List<Token> words, Draft draft) {
        for (int from = 0; from < words.size(); ) {
            int to = from + 1;
            while (to < words.size() && !isLabel(words.get(to))) {
                to++;
            }
            boolean pages = words.get(from).is(PAGES);
            if ((pages ? draft.dirtyPages : draft.transactions) != null) {
                throw new InputException(Token.cite(words.get(from).text()) + " stands twice");
            } else if (pages) {
                draft.dirtyPages = dirtyPages(words.subList(from + 1, to));
            } else {
                draft.transactions = transactions(words.subList(from + 1, to));
            }
            from = to;
        }
    }

    List<Draft.TxnRow> transactions(List<Token> cells) {
        Deque<Token> words = content(cells);
        Map<String, Draft.TxnRow> rows = new LinkedHashMap<>();
        while (!words.isEmpty()) {
            String txn = names.txn(words.removeFirst());
            TxnStatus status = takeStatus(words);
            boolean hasLsn = !words.isEmpty()
                    && (words.getFirst().isNumber() || words.getFirst().isNull());
            Lsn lastLsn = hasLsn ? words.removeFirst().lsn() : null;
            if (rows.put(txn, new Draft.TxnRow(txn, status == null ? takeStatus(words) : status, lastLsn)) != null) {
                throw new InputException("the checkpoint lists " + txn + " twice");
            }
        }
        return List.copyOf(rows.values());
    }

    Map<String, Lsn> dirtyPages(List<Token> cells) {
        Deque<Token> words = content(cells);
        Map<String, Lsn> rows = new LinkedHashMap<>();
        while (!words.isEmpty()) {
            String page = names.page(words.removeFirst());
            if (words.isEmpty() || !words.getFirst().isNumber()) {
                throw new InputException("the dirty page table needs a recLSN for " + page + ", as in " + page + ":10");
            }
            if (rows.put(page, words.removeFirst().lsn()) != null) {
                throw new InputException("the checkpoint lists " + page + " twice");
            }
        }
        return rows;
    }

    private static Deque<Token> content(List<Token> cells) {
        Deque<Token> words = new ArrayDeque<>(cells);
        words.removeIf(word -> word.is("=", "lastlsn", "reclsn", "status"));
        boolean empty = words.size() == 1
                && (words.getFirst().isNull() || words.getFirst().is("empty"));
        return empty ? new ArrayDeque<>() : words;
    }

    private static @Nullable TxnStatus takeStatus(Deque<Token> words) {
        TxnStatus status = switch (words.isEmpty() ? "" : words.getFirst().key()) {
            case "running", "active", "inprogress", "r", "u" -> TxnStatus.RUNNING;
            case "committing", "committed", "commit", "c" -> TxnStatus.COMMITTING;
            case "aborting", "aborted", "abort", "a" -> TxnStatus.ABORTING;
            default -> null;
        };
        if (status != null) {
            words.removeFirst();
        }
        return status;
    }
}
