package crashlab.methods.aries.bankdemo;

import static java.util.stream.Collectors.joining;

import crashlab.methods.aries.bankdemo.Message.Kind;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** Counts what happened over all runs of the bank, and keeps track of the stage that it is in. */
final class Tally {
    private final Map<Kind, Long> messages = new EnumMap<>(Kind.class);
    private final Map<Kind, Long> kills = new EnumMap<>(Kind.class);
    private Kind stage = Kind.OPENING;
    private long forcesOfEarlierRuns;
    private long forcesOfThisRun;

    void see(Message message) {
        messages.merge(message.kind(), 1L, Long::sum);
        switch (message.kind()) {
            case OPENING, ANALYSIS, REDO, UNDO, BOOKS -> stage = message.kind();
            case DONE ->
                forcesOfThisRun = Math.max(forcesOfThisRun, message.numbers().get(1));
            default -> {}
        }
    }

    /** Notes a kill, and says when it came. */
    String killed() {
        kills.merge(stage, 1L, Long::sum);
        forcesOfEarlierRuns += forcesOfThisRun;
        forcesOfThisRun = 0;
        return during(stage);
    }

    String stage() {
        return during(stage);
    }

    long count(Kind kind) {
        return messages.getOrDefault(kind, 0L);
    }

    long killsInRecovery() {
        return kills.values().stream().mapToLong(Long::longValue).sum() - kills.getOrDefault(Kind.BOOKS, 0L);
    }

    String summary() {
        return "Kills: "
                + kills.entrySet().stream()
                        .map(row -> row.getValue() + " " + during(row.getKey()))
                        .collect(joining(", "))
                + ".\nTransfers: " + count(Kind.DONE) + " acknowledged, with " + forcesOfEarlierRuns
                + " log forces. Rolled back: "
                + count(Kind.DEADLOCK) + " deadlock victims, " + count(Kind.OVERDRAFT)
                + " overdrafts.\nThe books were right after all "
                + count(Kind.BOOKS) + " finished restarts: money is conserved, and no acknowledged transfer is lost.";
    }

    private static String during(Kind stage) {
        return stage == Kind.BOOKS
                ? "during transfers"
                : "during " + stage.name().toLowerCase(Locale.ROOT);
    }
}
