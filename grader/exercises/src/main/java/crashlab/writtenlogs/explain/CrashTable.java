package crashlab.writtenlogs.explain;

import static java.util.stream.Collectors.joining;

import crashlab.document.Document;
import crashlab.replay.text.InputException;
import crashlab.replay.tracepage.Storyboard;
import crashlab.writtenlogs.notation.EarlierCrash;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the restart does if the crash comes after each record in turn. */
public final class CrashTable implements Explanation {
    private static final int MAX_RECORDS = 200;

    private final LogExplanation<?> whole;
    private final List<Map<String, @Nullable Object>> crashes = new ArrayList<>();

    public CrashTable(WrittenLog log, Function<WrittenLog, LogExplanation<?>> explain) {
        if (log.records().size() > MAX_RECORDS) {
            throw new InputException("--crash-at each takes a log of up to " + MAX_RECORDS + " records");
        }
        whole = explain.apply(log);
        for (WrittenRecord record : log.records()) {
            Map<String, @Nullable Object> facts = new LinkedHashMap<>();
            facts.put("crashAt", record.lsn().value());
            facts.putAll(explain.apply(EarlierCrash.after(record.lsn(), log)).facts());
            whole.endOfCheckpointAfter(record.lsn())
                    .ifPresent(end -> facts.put("endCkptAfter", end.isNone() ? null : end.value()));
            crashes.add(facts);
        }
    }

    @Override
    public Map<String, @Nullable Object> facts() {
        return Map.of("crashes", List.copyOf(crashes));
    }

    @Override
    public void report(Document answer) {
        Map<String, String> columns = new LinkedHashMap<>();
        columns.put("crashAt", "After");
        columns.put("losers", "Losers");
        columns.put("oldestRead", "Back to");
        columns.put("redone", "Redone");
        columns.put("undone", "Undone");
        columns.put("undoneLogically", "Undone logically");
        columns.put("items", "Values after recovery");
        columns.put("endCkptAfter", "END_CKPT");
        columns.keySet()
                .removeIf(key -> !key.equals("crashAt")
                        && crashes.stream()
                                .allMatch(facts -> text(facts.get(key)).equals("-")));
        whole.listLog(answer).heading(2, "A crash after each record");
        answer.paragraph("'Back to' is the oldest record that the restart has to read."
                + (columns.containsKey("items") ? " A question mark is a value that the log does not tell." : "")
                + (columns.containsKey("endCkptAfter")
                        ? " If a checkpoint began just after the row's record, its END_CKPT could follow"
                                + " the record in the last column."
                        : ""));
        answer.table(
                crashes,
                facts -> columns.keySet().stream()
                        .map(key -> text(facts.get(key)))
                        .toList(),
                columns.values().toArray(String[]::new));
    }

    private static String text(@Nullable Object fact) {
        String text = fact instanceof Map<?, ?> values
                ? values.entrySet().stream()
                        .map(item -> item.getKey() + "=" + Objects.toString(item.getValue(), "?"))
                        .collect(joining(" "))
                : fact instanceof List<?> list
                        ? list.stream().map(String::valueOf).collect(joining(", "))
                        : Objects.toString(fact, "");
        return text.isEmpty() ? "-" : text;
    }

    @Override
    public void tell(Storyboard board) {
        throw new InputException("a trace page shows one crash; give --crash-at an LSN, or choose another format");
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>(whole.written().notes());
        notes.add("For each earlier crash, the disk is taken to hold only what the records up to it prove.");
        return notes;
    }
}
