package crashlab.writtenlogs.classic;

import crashlab.document.DocBlock;
import crashlab.replay.text.Excerpt;
import crashlab.replay.tracepage.Storyboard;
import crashlab.writtenlogs.explain.Conventions;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.Explanation;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.RecordType;
import crashlab.writtenlogs.notation.WrittenLog;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A written classic log, recovered by its method's reference. */
public final class ClassicExplanation implements Explanation {
    private final RecoveredLog recovered;
    private final Conventions conventions;

    public ClassicExplanation(WrittenLog written, ExplainOptions options) {
        recovered = new RecoveredLog(written, options);
        conventions = options.conventions();
    }

    @Override
    public Map<String, @Nullable Object> facts() {
        return ClassicFacts.of(recovered);
    }

    @Override
    public List<DocBlock> report() {
        return ClassicSheets.answer(recovered);
    }

    @Override
    public void tell(Storyboard board) {
        new ClassicStory(recovered, board).tell();
    }

    @Override
    public List<String> notes() {
        ClassicLog log = recovered.log;
        List<String> notes = new ArrayList<>(log.written.notes());
        if (!log.stated.keySet().containsAll(log.items)) {
            notes.add("Where no disk line gives a value, the disk is taken to hold the oldest one that it could.");
        }
        log.stated.forEach((item, value) -> {
            if (!recovered.disk.allows(item, value)) {
                notes.add("By this log the disk cannot hold " + item + "=" + LogPrinter.word(value) + ", but only "
                        + recovered.disk.text(item) + ". The disk line is used as it stands.");
            }
        });
        Set<String> unstarted = new LinkedHashSet<>(log.transactions);
        log.written.records().stream()
                .filter(record -> record.type() == RecordType.START)
                .forEach(start -> unstarted.remove(start.txn()));
        if (!unstarted.isEmpty()) {
            notes.add("No START is given for " + Excerpt.of(String.join(", ", unstarted), 200)
                    + ". Only the given records are taken into account.");
        }
        if (!log.method.logsAbort()
                && log.written.records().stream().anyMatch(record -> record.type() == RecordType.ABORT)) {
            notes.add("This method logs no ABORT, so its restart takes no notice of one.");
        }
        if (!conventions.loserAbort() || conventions.winnerEnd() != Conventions.DEFAULT.winnerEnd()) {
            notes.add("--loser-abort and --winner-end apply to aries only.");
        }
        return notes;
    }
}
