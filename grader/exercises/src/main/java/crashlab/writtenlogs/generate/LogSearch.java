package crashlab.writtenlogs.generate;

import crashlab.replay.text.InputException;
import crashlab.writtenlogs.family.LogFeature;
import crashlab.writtenlogs.generate.LogSource.Candidate;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/**
 * Finds logs for a request. It changes a random script a little at a time, and keeps each change that takes its log no
 * further from what is asked. The effort is counted, not timed, so a seed always gives the same result.
 */
public final class LogSearch {
    private static final int MAX_RUNS = 20_000;
    private static final int RUNS_FOR_A_SQUARED_RECORD = 70;
    private static final int MAX_RECORDS_RUN = 1_000_000;
    private static final int PATIENCE = 800;
    // A feature is worth a few records too many: idle records are easy to drop afterwards.
    private static final int COST_OF_A_FEATURE = 5;
    private static final int ONE_IN_FOR_A_STEP_BACK = 12;

    /** {@code excess} is how many records the log has too many; negative if too few. */
    private record Attempt(CrashScript script, Candidate candidate, int excess, int cost) {}

    private final LogSource<?> source;
    private final LogSize size;
    private final long seed;
    private final Set<String> required;
    private final Set<String> shapesTaken = new HashSet<>();
    private @Nullable Attempt model;

    public LogSearch(LogSource<?> source, LogRequest request, long seed) {
        this.source = source;
        this.size = request.size();
        this.seed = seed;
        this.required = request.features().stream().map(LogFeature::name).collect(Collectors.toSet());
    }

    /** A log with the required features, whose records differ from those of every log before it. */
    public Candidate next(String name) {
        return take(climb(name, required, null));
    }

    /** The same, with exactly the features that every other log from this method has, required or not. */
    public Candidate nextAlike(String name) {
        if (model == null) {
            model = climb("", required, null);
        }
        return take(climb(name, model.candidate().features(), model));
    }

    private Candidate take(Attempt found) {
        shapesTaken.add(shape(found.candidate().log()));
        return found.candidate();
    }

    /** With a model, the features must match exactly. */
    private Attempt climb(String name, Set<String> wanted, @Nullable Attempt like) {
        Random random = random(name);
        ScriptWriter writer = new ScriptWriter(source.setup(size), size, source.needsEarlierRestart(wanted), random);
        int records = size.records();
        int runs =
                Math.min(RUNS_FOR_A_SQUARED_RECORD * records * records, Math.min(MAX_RUNS, MAX_RECORDS_RUN / records));
        Attempt best = attempt(writer.fresh(), wanted, like != null);
        Attempt current = best;
        int lowest = best.cost();
        int stalled = 0;
        for (int run = 0; run < runs; run++) {
            if (current.cost() == 0
                    && !shapesTaken.contains(shape(current.candidate().log()))) {
                return current;
            }
            boolean anew = ++stalled > PATIENCE;
            // Scripts from scratch differ most, but the model's neighbours are sure to have its features.
            Attempt from = anew && like != null && run > runs / 4 ? like : anew ? null : current;
            Attempt next = attempt(
                    from == null ? writer.fresh() : writer.changed(from.script(), from.excess()), wanted, like != null);
            if (anew || next.cost() < lowest) {
                lowest = next.cost();
                stalled = 0;
            }
            boolean stepBack = next.cost() <= lowest + 2 && random.nextInt(ONE_IN_FOR_A_STEP_BACK) == 0;
            current = anew || stepBack || next.cost() <= current.cost() ? next : current;
            best = next.cost() < best.cost() ? next : best;
        }
        throw notFound(best, like != null);
    }

    private Attempt attempt(CrashScript script, Set<String> wanted, boolean exactly) {
        Candidate candidate = source.run(script, size, required);
        int shared =
                (int) wanted.stream().filter(candidate.features()::contains).count();
        int faults = candidate.shortfall()
                + wanted.size()
                - shared
                + (exactly ? candidate.features().size() - shared : 0);
        int excess = candidate.log().records().size() - size.records();
        return new Attempt(script, candidate, excess, COST_OF_A_FEATURE * faults + Math.abs(excess));
    }

    private InputException notFound(Attempt best, boolean alike) {
        String logs = size.records() + " records, " + size.transactions() + " transaction(s) and " + size.pages()
                + " page(s)";
        if (alike || !shapesTaken.isEmpty()) {
            return new InputException(
                    "only " + shapesTaken.size() + " different logs were found with " + logs + "; raise --records");
        }
        Set<String> missing = new TreeSet<>(required);
        missing.removeAll(best.candidate().features());
        String found = "no log was found with " + logs
                + (required.isEmpty() ? "" : " that has " + String.join(", ", new TreeSet<>(required)));
        if (!missing.isEmpty()) {
            return new InputException(found + "; the nearest lacks " + String.join(", ", missing)
                    + ", so require less or allow a larger log");
        }
        return new InputException(found
                + (best.excess() > 0 && best.candidate().shortfall() == 0
                        ? "; the shortest that was found needs --records "
                                + best.candidate().log().records().size()
                        : "; change --records, --transactions or --pages"));
    }

    /** A log without its values and its items, which do not make it a different question. */
    private static String shape(WrittenLog log) {
        Map<String, Integer> places = new HashMap<>();
        StringBuilder shape = new StringBuilder();
        for (WrittenRecord record : log.records()) {
            shape.append(' ').append(record.type()).append(record.txn());
            if (record.detail() instanceof WrittenRecord.Change change) {
                String place = change.page().isEmpty() ? change.item() : change.page();
                places.putIfAbsent(String.valueOf(place), places.size());
                shape.append(':').append(places.get(place));
            }
        }
        return shape.toString();
    }

    // Neighbouring seeds would give java.util.Random nearly the same first numbers.
    private Random random(String name) {
        return new Random(ByteBuffer.wrap(DigestUtils.sha256(seed + " " + name)).getLong());
    }
}
