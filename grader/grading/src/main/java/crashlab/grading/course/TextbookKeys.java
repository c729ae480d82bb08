package crashlab.grading.course;

import crashlab.grading.grade.Textbook;
import crashlab.replay.judge.Rule;
import crashlab.replay.method.RecoveryMethod;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Reads the keys with which a course follows its textbook, and refuses any that would let data be lost. */
record TextbookKeys(Map<String, Setting> settings, RecoveryMethod method) {
    static final String WAIVE = "waive";

    Textbook read() {
        return new Textbook(
                !departs(Textbook.LOSER_ABORT, "yes", "no"),
                departs(Textbook.WINNER_END, "before-redo", "after-redo"),
                waive());
    }

    private boolean departs(String key, String usual, String other) {
        Setting setting = settings.get(key);
        if (setting == null
                || setting.oneOf("a value of '" + key + "'", List.of(usual, other))
                        .equals(usual)) {
            return false;
        } else if (!method.conventions().contains(key)) {
            throw setting.wrong("'" + key + "' is about the closing pass, which " + method + " does not have");
        }
        return true;
    }

    private SortedSet<String> waive() {
        Setting waive = settings.get(WAIVE);
        if (waive == null) {
            return new TreeSet<>();
        }
        SortedSet<String> names = waive.someOf(
                "a rule of " + method,
                method.allRules().stream().map(Rule::name).toList());
        for (Rule rule : method.allRules()) {
            if (names.contains(rule.name()) && !rule.isConvention()) {
                throw waive.wrong(
                        "'" + rule.name() + "' protects data in " + method + ", and cannot be waived: without it, "
                                + rule.danger() + ". The conventions are: " + String.join(", ", method.conventions()));
            }
        }
        return names;
    }
}
