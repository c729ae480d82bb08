package crashlab.methods.physical;

import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.methods.classic.ClassicRules;
import crashlab.methods.classic.Image;
import crashlab.methods.classic.RestartLogCheck;
import crashlab.replay.judge.Check;
import crashlab.replay.judge.History;
import crashlab.replay.judge.Rule;
import crashlab.replay.method.Policy;
import crashlab.replay.scenario.Cell;
import crashlab.replay.scenario.Step;
import crashlab.replay.trace.Event;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** What each call of forward processing does to the bytes in the pool: its own effect, and nothing else. */
final class ValueCheck implements Check.OfOneCall {
    private final History history;
    private final Policy policy;
    private final SortedMap<PageId, byte[]> wanted = new TreeMap<>();

    ValueCheck(History history, Policy policy) {
        this.history = history;
        this.policy = policy;
    }

    @Override
    public void see(Event event) {
        if (event instanceof Event.Began) {
            wanted.clear();
        } else if (RestartLogCheck.isRestarting(history)) {
            return;
        } else if (event instanceof Event.Changed changed) {
            wanted(changed.page());
        } else if (event instanceof Event.Finished) {
            addEffect();
            wanted.forEach(this::compare);
        }
    }

    private void addEffect() {
        Step step = history.step();
        if (step instanceof Step.Write write && policy.steals()) {
            System.arraycopy(write.bytes().toArray(), 0, wanted(write.page()), write.offset(), write.length());
        } else if (step instanceof Step.Abort abort) {
            put(Image.firstOfEachByte(Image.before(history.txn(abort.txn()).records())));
        } else if (step instanceof Step.Commit commit && !policy.steals()) {
            put(Image.lastOfEachByte(Image.after(history.txn(commit.txn()).records())));
        }
    }

    private void put(Map<Cell, Image> values) {
        values.forEach((cell, image) ->
                wanted(cell.page())[cell.offset()] = image.at(cell).get(0));
    }

    /** It starts as the page was when the call began. */
    private byte[] wanted(PageId page) {
        return wanted.computeIfAbsent(
                page, unused -> history.page(page).actual().data().toArray());
    }

    private void compare(PageId page, byte[] right) {
        Bytes actual = history.page(page).actual().data();
        int offset = Arrays.mismatch(right, actual.toArray());
        if (offset >= 0) {
            Rule rule = !policy.steals()
                    ? ClassicRules.DEFERRED_WRITES
                    : history.step() instanceof Step.Abort ? ClassicRules.ROLLBACK_RESTORES : ClassicRules.PAGE_VALUE;
            throw rule.broken(
                    page + " @" + offset + " is " + Bytes.of(right[offset]) + " after " + history.call(),
                    "it is " + actual.slice(offset, 1));
        }
    }
}
