package crashlab.writtenlogs.generate;

import crashlab.document.DocBlock;
import crashlab.replay.scenario.Setup;
import crashlab.replay.text.Excerpt;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.notation.WrittenLog;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What a recovery method adds to {@code generate}, under one course's conventions. */
public interface LogSource {
    /**
     * What a plot left.
     *
     * @param shortfall how many transactions and pages the log lacks, plus one each if it has nothing to redo or undo
     */
    record Sample(WrittenLog log, Set<String> features, int shortfall) {}

    /** The machine on which plots run, which decides the steps that they may hold. */
    Setup setup(LogSize size);

    List<LogFeature> features();

    /** Whether a log with these features needs a plot with an earlier crash. */
    boolean needsRestart(Set<String> features);

    /** Runs the plot on the engine with the reference. */
    Sample run(Plot plot, LogSize size);

    /** The question sheet, below its title. It gives away no answer. */
    List<DocBlock> questions(WrittenLog log);

    /** The features of these names, in the order of {@link #features}. */
    default List<LogFeature> named(Collection<String> names) {
        List<String> known = features().stream().map(LogFeature::name).toList();
        Set<String> wanted = new HashSet<>();
        for (String name : names) {
            String key = name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
            if (!key.isEmpty() && !known.contains(key)) {
                throw new InputException("the feature '" + Excerpt.of(name, 40) + "' is not known; choose from: "
                        + String.join(", ", known));
            }
            wanted.add(key);
        }
        return features().stream()
                .filter(feature -> wanted.contains(feature.name()))
                .toList();
    }
}
