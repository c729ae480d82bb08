package crashlab.writtenlogs.notation;

import static java.util.stream.Collectors.joining;

import crashlab.engine.Lsn;
import crashlab.engine.table.TxnStatus;
import crashlab.replay.text.InputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the two tables of an ARIES checkpoint. A row may lack its LSN, which is then {@link Lsn#NONE} or null. */
record CheckpointTables(Spellings names) {
    private static final String[] TRANSACTIONS = {
        "txns",
        "tt",
        "att",
        "transactions",
        "xacts",
        "transactiontable",
        "txntable",
        "xacttable",
        "transtable",
        "activetransactions",
        "activetransactiontable",
        "activetxns"
    };
    private static final String[] PAGES = {"dpt", "dirtypages", "dirtypagetable", "dirtypagestable"};
    private static final int WORDS_OF_A_LABEL = 3;

    static boolean isLabel(Token word) {
        return word.is(TRANSACTIONS) || word.is(PAGES);
    }

    static boolean isLabelOfPages(Token word) {
        return word.is(PAGES);
    }

    /** The words, with one for "dirty page table" and the like. "(DPT)" after that adds nothing. */
    static List<Token> withLabelsJoined(List<Token> words) {
        List<Token> joined = new ArrayList<>();
        for (int at = 0; at < words.size(); ) {
            int count = words.get(at).is("dirty", "active", "transaction", "txn", "xact", "trans")
                    ? Math.min(WORDS_OF_A_LABEL, words.size() - at)
                    : 1;
            Token word = words.get(at);
            for (; count > 1; count--) {
                Token longer = Token.of(
                        words.subList(at, at + count).stream().map(Token::key).collect(joining()));
                if (isLabel(longer)) {
                    word = longer;
                    break;
                }
            }
            Token last = joined.isEmpty() ? word : joined.get(joined.size() - 1);
            if (joined.isEmpty()
                    || !isLabel(word)
                    || !isLabel(last)
                    || !word.follows("(")
                    || word.is(PAGES) != last.is(PAGES)) {
                joined.add(word);
            }
            at += count;
        }
        return joined;
    }

    /** Reads {@code txns={T1:running:20} dpt={P3:10}}. */
    void read(List<Token> words, Draft draft) {
        for (int from = 0; from < words.size(); ) {
            int to = from + 1;
            while (to < words.size() && !isLabel(words.get(to))) {
                to++;
            }
            Token label = words.get(from);
            boolean pages = label.is(PAGES);
            if (!isLabel(label)) {
                if (!words.subList(from, to).stream().allMatch(word -> word.isNull() || word.is("with", "record"))) {
                    throw new InputException(Token.cite(label.text()) + " has no place before a checkpoint's tables");
                }
            } else if ((pages ? draft.dirtyPages : draft.transactions) != null) {
                throw new InputException(Token.cite(label.text()) + " stands twice");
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
            Draft.TxnRow row = takeTransaction(words);
            if (rows.put(row.txn(), row) != null) {
                throw new InputException("the checkpoint lists " + row.txn() + " twice");
            }
        }
        return List.copyOf(rows.values());
    }

    Draft.TxnRow takeTransaction(Deque<Token> words) {
        Token name = words.removeFirst();
        TxnStatus status = takeStatus(words);
        boolean hasLsn = !words.isEmpty()
                && (words.getFirst().isLsn() || words.getFirst().isNull());
        if (name.looksLikePage() || (!hasLsn && status == null && isPlainWord(name) && !names.isTransaction(name))) {
            throw new InputException("expected a row such as T1:running:20, but found " + Token.cite(name.text()));
        }
        Lsn lastLsn = hasLsn ? words.removeFirst().lsn() : null;
        return new Draft.TxnRow(names.txn(name), status == null ? takeStatus(words) : status, lastLsn);
    }

    Map<String, Lsn> dirtyPages(List<Token> cells) {
        Deque<Token> words = content(cells);
        Map<String, Lsn> rows = new LinkedHashMap<>();
        while (!words.isEmpty()) {
            Token name = words.removeFirst();
            String page = names.page(name);
            boolean hasLsn = !words.isEmpty() && words.getFirst().isLsn();
            if (name.looksLikeTransaction() || (!hasLsn && (name.isNumber() || isPlainWord(name)))) {
                throw new InputException("the dirty page table needs a recLSN for " + page + ", as in " + page + ":10");
            }
            if (rows.put(page, hasLsn ? words.removeFirst().lsn() : Lsn.NONE) != null) {
                throw new InputException("the checkpoint lists " + page + " twice");
            }
        }
        return rows;
    }

    private static boolean isPlainWord(Token word) {
        return !word.quoted() && word.text().matches("(?!P[A-Z]$)\\p{L}{2,}\\.?");
    }

    static Deque<Token> content(List<Token> cells) {
        Deque<Token> words = new ArrayDeque<>(cells);
        words.removeIf(
                word -> word.is("=", "lastlsn", "reclsn", "status", "state", "lsn", "in", "and", "with", "is", "page"));
        boolean empty = words.size() == 1
                && (words.getFirst().isNull() || words.getFirst().is("empty"));
        return empty ? new ArrayDeque<>() : words;
    }

    private static @Nullable TxnStatus takeStatus(Deque<Token> words) {
        TxnStatus status = switch (words.isEmpty() ? "" : words.getFirst().key()) {
            case "running", "active", "inprogress", "progress", "undo", "uncommitted", "r", "u" -> TxnStatus.RUNNING;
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
