package crashlab.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crashlab.Fixtures;
import crashlab.document.OutputFormat;
import crashlab.engine.Bytes;
import crashlab.engine.PageId;
import crashlab.engine.TxnId;
import crashlab.engine.device.PageImage;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord.Commit;
import crashlab.engine.log.LogRecord.TxnRecord;
import crashlab.replay.devices.DeviceOp;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.scenario.Tables;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.Run;
import crashlab.replay.trace.Stable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CompareTest {
    static List<String> methods() {
        return Fixtures.methods().stream().map(RecoveryMethod::name).toList();
    }

    @Test
    void countsAWorkloadThatCanBeFollowedByHand() {
        // One round of four writers on one page, then four more writes and the crash.
        Rounds rounds = new Rounds(1, 4, 4, 1, 1, 2, 0);
        long commits =
                rounds.steps().stream().filter(Step.Commit.class::isInstance).count();
        assertThat(commits).isEqualTo(4);
        Costs undoOnly = Costs.measure(Fixtures.method("undo-only"), rounds);
        Costs redoOnly = Costs.measure(Fixtures.method("redo-only"), rounds);
        Costs aries = Costs.measure(Fixtures.method("aries"), rounds);
        assertThat(Stream.of(undoOnly, redoOnly, aries).map(it -> it.of(Cost.LOG_FORCES)))
                .containsExactly(5L, 4L, 4L);
        assertThat(Stream.of(undoOnly, redoOnly, aries).map(it -> it.of(Cost.GROUPED_LOG_FORCES)))
                .containsExactly(2L, 1L, 1L);
        assertThat(Stream.of(undoOnly, redoOnly, aries).map(it -> it.of(Cost.PAGE_WRITES)))
                .containsExactly(1L, 0L, 0L);
        assertThat(Stream.of(undoOnly, redoOnly, aries).map(it -> it.of(Cost.CHANGES)))
                .containsExactly(4L, 4L, 12L);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aLoneClientGainsNothingFromGroups(String method) {
        Costs costs = Costs.measure(Fixtures.method(method), new Rounds(3, 20, 1, 2, 4, 4, 0));
        assertThat(costs.of(Cost.GROUPED_LOG_FORCES)).isPositive().isEqualTo(costs.of(Cost.LOG_FORCES));
    }

    /** Crashes after each page write and each group, with only the records that the plan has forced. */
    @ParameterizedTest
    @MethodSource("methods")
    void groupCommitSurvivesEveryCrash(String method) {
        Rounds rounds = new Rounds(5, 12, 3, 2, 4, 2, 6);
        Setup setup = Costs.setup(Fixtures.method(method), rounds);
        List<Step> steps = rounds.steps();
        List<Event> events = Costs.run(Fixtures.method(method), setup, steps);
        Set<Integer> forces = ForcePlan.of(steps, events, true);
        int durable = 0;
        int crashes = 0;
        for (int index = 0; index < events.size(); index++) {
            Event event = events.get(index);
            boolean writes = event instanceof Event.Began began
                    && began.phase() == Phase.STEP
                    && steps.get(began.step()) instanceof Step.Write;
            if (forces.contains(index) || writes || (event instanceof Event.Device && event.changesDisk())) {
                Stable all = Costs.afterCrash(setup, events.subList(0, index + 1));
                durable = forces.contains(index) ? all.log().size() : durable;
                List<LogEntry> log = all.log().subList(0, durable);
                if (writes) {
                    assertThat(winners(log)).as("acknowledged").isEqualTo(winners(all.log()));
                }
                requireRecovers(setup, new Stable(all.disk(), log, all.master()), steps);
                crashes++;
            }
        }
        assertThat(crashes).isGreaterThan(30);
    }

    @Test
    void everyFormatHasEveryMethod() {
        Comparison comparison = new Comparison(Fixtures.CATALOG, new Rounds(1, 16, 4, 2, 4, 3, 8));
        for (OutputFormat format : OutputFormat.values()) {
            assertThat(format.print(comparison).replaceAll("[\\\\{}]", "")).contains(methods());
        }
        assertThat(OutputFormat.HTML.print(comparison))
                .contains("width: 100.0%")
                .doesNotContain("http", "<script");
    }

    @Test
    void refusesAPoolOfOneFrame() {
        assertThatThrownBy(() -> new Rounds(1, 10, 2, 2, 4, 1, 0)).hasMessage("--pool must be from 2 to 500, not 1");
    }

    private static void requireRecovers(Setup setup, Stable left, List<Step> steps) {
        Map<PageId, Bytes> truth = new TreeMap<>();
        Set<TxnId> winners = winners(left.log());
        for (Step step : steps) {
            if (step instanceof Step.Write write) {
                Bytes page = truth.getOrDefault(write.page(), Bytes.zeros(setup.pageSize()));
                truth.put(
                        write.page(), winners.contains(write.txn()) ? page.with(write.offset(), write.bytes()) : page);
            }
        }
        Map<PageId, PageImage> pages = new TreeMap<>(left.disk().pages());
        for (Event event : Reference.events(
                Fixtures.method(setup.method().name()),
                new Run(setup, left, Tables.EMPTY, List.of(new Step.Restart()), 0, false))) {
            if (event instanceof Event.Device device && device.op() instanceof DeviceOp.PageWrite write) {
                pages.put(write.page(), write.image());
            } else if (event instanceof Event.Recovered recovered) {
                pages.putAll(recovered.pool());
            }
        }
        truth.forEach((page, data) -> assertThat(pages.getOrDefault(page, PageImage.blank(setup.pageSize()))
                        .data())
                .as("%s after %s", page, left.log())
                .isEqualTo(data));
    }

    private static Set<TxnId> winners(List<LogEntry> log) {
        return log.stream()
                .map(LogEntry::record)
                .filter(record -> record instanceof Commit || record instanceof ClassicRecord.Committed)
                .map(record -> ((TxnRecord) record).txn())
                .collect(Collectors.toSet());
    }
}
