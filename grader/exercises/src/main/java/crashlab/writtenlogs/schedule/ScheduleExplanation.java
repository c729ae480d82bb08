package crashlab.writtenlogs.schedule;

import static java.util.stream.Collectors.joining;

import crashlab.document.Document;
import crashlab.engine.Lsn;
import crashlab.replay.text.Excerpt;
import crashlab.replay.tracepage.Storyboard;
import crashlab.writtenlogs.explain.Explanation;
import crashlab.writtenlogs.schedule.Classification.Breach;
import crashlab.writtenlogs.schedule.Classification.Guarantee;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A schedule with its three verdicts. */
public final class ScheduleExplanation implements Explanation {
    private static final String VERDICTS = "Verdicts so far";
    private static final String TRANSACTIONS = "Transactions";

    private final List<Access> schedule;
    private final Classification classes;

    public ScheduleExplanation(List<Access> schedule) {
        this.schedule = schedule;
        this.classes = new Classification(schedule);
    }

    @Override
    public Map<String, @Nullable Object> facts() {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        Map<String, Object> offences = new LinkedHashMap<>();
        facts.put("operations", schedule.stream().map(Access::toString).toList());
        for (Guarantee guarantee : Guarantee.values()) {
            facts.put(guarantee.key, classes.breach(guarantee).isEmpty());
            classes.breach(guarantee).ifPresent(breach -> offences.put(guarantee.key, offence(breach)));
        }
        facts.put("offences", offences);
        return facts;
    }

    private static Map<String, Object> offence(Breach breach) {
        Map<String, Object> offence = new LinkedHashMap<>();
        offence.put("pair", List.of(breach.write().toString(), breach.access().toString()));
        offence.put("steps", List.of(breach.write().step(), breach.access().step()));
        offence.put("why", breach.why());
        return offence;
    }

    @Override
    public void report(Document answer) {
        answer.heading(2, "The schedule")
                .table(
                        schedule,
                        access -> List.of(Integer.toString(access.step()), access.toString(), source(access)),
                        "Step",
                        "Operation",
                        "Reads from");
        for (Guarantee guarantee : Guarantee.values()) {
            Optional<Breach> breach = classes.breach(guarantee);
            answer.heading(2, guarantee.title + ": " + (breach.isEmpty() ? "yes" : "no"));
            answer.paragraph("The rule: " + guarantee.definition);
            breach.ifPresent(it -> answer.paragraph("Broken: " + it.why()));
        }
    }

    @Override
    public void tell(Storyboard board) {
        board.table(VERDICTS, "Property", "Holds", "Offending pair");
        board.table(TRANSACTIONS, "Transaction", "Status");
        schedule.forEach(access -> board.record(new Lsn(access.step()), access.toString(), Lsn.NONE, Lsn.NONE));
        board.durableRecords(schedule.size());
        for (Guarantee guarantee : Guarantee.values()) {
            board.note(guarantee.title + ": " + guarantee.definition);
            board.put(VERDICTS, guarantee.title, "yes", "");
        }
        board.step("Start", "Nothing has run yet.", Lsn.NONE);
        for (Access access : schedule) {
            String status = access.kind() == Access.Kind.COMMIT
                    ? "committed"
                    : access.kind() == Access.Kind.ABORT ? "aborted" : "running";
            board.put(TRANSACTIONS, access.txnName(), status);
            String sentence = access.txnName() + " " + access.kind().name().toLowerCase(Locale.ROOT) + "s"
                    + (access.item().isEmpty() ? "" : " " + access.item())
                    + (source(access).isEmpty() ? "" : " from " + source(access)) + ".";
            for (Guarantee guarantee : Guarantee.values()) {
                Optional<Breach> breach =
                        classes.breach(guarantee).filter(it -> it.at().equals(access));
                breach.ifPresent(it -> board.put(VERDICTS, guarantee.title, "no", it.write() + ", " + it.access()));
                sentence = breach.map(Breach::why).orElse(sentence);
            }
            board.step("Schedule", sentence, new Lsn(access.step()));
        }
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        String unfinished = schedule.stream()
                .filter(access -> !classes.isFinished(access.txn()))
                .map(Access::txnName)
                .distinct()
                .collect(joining(", "));
        if (!unfinished.isEmpty()) {
            notes.add("The verdicts are for the schedule so far. Not finished: " + Excerpt.of(unfinished, 200) + ".");
        }
        List<String> items = schedule.stream().map(Access::item).distinct().toList();
        if (items.stream().map(item -> item.toLowerCase(Locale.ROOT)).distinct().count() < items.size()) {
            notes.add("Items whose names differ only in case are taken to be different items.");
        }
        return notes;
    }

    private String source(Access read) {
        Access write = classes.sources().get(read);
        return write == null ? "" : write.cited();
    }
}
