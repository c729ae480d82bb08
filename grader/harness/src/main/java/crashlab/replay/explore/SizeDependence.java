package crashlab.replay.explore;

import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/** Finds out whether a shrunk failure hangs on a large number, by trying a small one in its place. */
final class SizeDependence {
    private static final int LARGEST_SMALL_NUMBER = 64;
    private static final int MOST_BYTES_OF_A_SHORT_VALUE = 4;
    private static final int MOST_STEPS_OF_A_SHORT_SCRIPT = 30;

    private final Scenario script;
    private final Predicate<Scenario> stillFails;
    private final List<String> needed = new ArrayList<>();

    private SizeDependence(Scenario script, Predicate<Scenario> stillFails) {
        this.script = script;
        this.stillFails = stillFails;
    }

    /** What to tell the student, or nothing if small numbers fail as well. */
    static String thatMatter(Scenario script, Predicate<Scenario> stillFails) {
        return new SizeDependence(script, stillFails).find();
    }

    private String find() {
        List<TxnId> txns = SimplifyingRenamings.txns(script);
        unusual(txns.stream().mapToLong(TxnId::value).filter(id -> id == 0 || id > txns.size()))
                .ifPresent(id -> tryWithout("the transaction id " + id, SimplifyingRenamings::smallTxns));
        List<PageId> pages = SimplifyingRenamings.pages(script);
        unusual(pages.stream().mapToLong(PageId::value).filter(id -> id == 0 || id > pages.size()))
                .ifPresent(id -> tryWithout("the page id " + id, SimplifyingRenamings::smallPages));
        unusual(SimplifyingRenamings.writes(script)
                        .mapToLong(Step.Write::offset)
                        .filter(offset -> offset > 0))
                .ifPresent(offset -> tryWithout("the offset " + offset, SimplifyingRenamings::smallOffsets));
        SimplifyingRenamings.writes(script)
                .mapToInt(Step.Write::length)
                .filter(length -> length > MOST_BYTES_OF_A_SHORT_VALUE)
                .max()
                .ifPresent(length -> tryWithout("a value of " + length + " bytes", SimplifyingRenamings::singleBytes));
        script.steps().stream()
                .mapToInt(step -> step instanceof Step.AppendLarge large ? large.bytes() : 0)
                .filter(bytes -> bytes > 0)
                .max()
                .ifPresent(bytes ->
                        tryWithout("a record with " + bytes + " bytes of values", SimplifyingRenamings::halved));
        if (!script.setup().lsns().equals(Setup.Lsns.DEFAULT)) {
            tryWithout("LSNs that are large or far apart", SimplifyingRenamings::smallLsns);
        }
        String numbers = needed.isEmpty()
                ? ""
                : "Magnitude is what matters here: " + String.join(", and ", needed)
                        + ". With small numbers the same steps keep this rule.";
        return script.steps().size() <= MOST_STEPS_OF_A_SHORT_SCRIPT
                ? numbers
                : ("Size is what matters here: it takes " + script.steps().size()
                                + " steps, and no shorter test that was tried breaks this rule. " + numbers)
                        .strip();
    }

    private static OptionalLong unusual(LongStream numbers) {
        return numbers.filter(number -> number == 0 || number > LARGEST_SMALL_NUMBER)
                .max();
    }

    private void tryWithout(String what, UnaryOperator<Scenario> small) {
        if (!stillFails.test(small.apply(script))) {
            needed.add(what);
        }
    }
}
