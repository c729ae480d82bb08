package crashlab.tests.histories;

import crashlab.replay.devices.Survival;
import crashlab.replay.scenario.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The calls on a log manager. Every run ends by appending one more record and reading everything back.
 *
 * @param everyRecord whether a call names each record of the log, or one of them in turn; the master record counts as
 * one that can be read
 */
record LogCalls(boolean everyRecord) implements Alphabet {
    private static final Step READ_MASTER = Step.parse("read-master");
    private static final List<Step> APPENDS =
            Step.parseAll("append COMMIT T1 prev=-", "append BEGIN_CHECKPOINT", "append UPDATE T2 P1 @0 0 5 prev=-");
    private static final List<Step> READING_BACK =
            Step.parseAll("append END T1 prev=-", "flush r99", "read-master", "scan -");
    private static final List<Step.LogCall.Call> NAMING_A_RECORD = List.of(
            Step.LogCall.Call.FLUSH, Step.LogCall.Call.READ, Step.LogCall.Call.SCAN, Step.LogCall.Call.WRITE_MASTER);
    // Inside a header, inside a payload, and after one whole COMMIT. Other tests tear at every byte.
    private static final Set<Integer> BYTES_KEPT = Set.of(0, 3, 12, 25, Survival.ALL_BYTES);

    @Override
    public List<Step> next(List<Step> history) {
        int records = 0;
        long turn = 0;
        for (Step step : history) {
            records += step instanceof Step.Append ? 1 : 0;
            turn = 31 * turn
                    + (step instanceof Step.LogCall call ? call.call().name().hashCode() : 1);
        }
        List<Step> steps = new ArrayList<>(List.of(Alphabet.inTurn(APPENDS, turn)));
        for (Step.LogCall.Call call : NAMING_A_RECORD) {
            List<Step> choices = new ArrayList<>(call == Step.LogCall.Call.READ ? List.of(READ_MASTER) : List.of());
            for (int position = 1; position <= records; position++) {
                choices.add(new Step.LogCall(call, position));
            }
            steps.addAll(
                    everyRecord || choices.isEmpty()
                            ? choices
                            : List.of(Alphabet.inTurn(choices, turn + steps.size())));
        }
        return steps;
    }

    @Override
    public Step restart() {
        return new Step.Restart();
    }

    @Override
    public List<Step> before(Step step, List<Step> history) {
        return List.of();
    }

    @Override
    public List<Step> closing(boolean afterCrash) {
        return READING_BACK;
    }

    @Override
    public boolean reachesDisk(Step step) {
        return true;
    }

    @Override
    public boolean tries(Survival survival) {
        return BYTES_KEPT.contains(survival.logBytes());
    }
}
