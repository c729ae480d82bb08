package crashlab.writtenlogs.classic;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.engine.Bytes;
import crashlab.engine.log.ClassicRecord;
import crashlab.engine.log.LogEntry;
import crashlab.engine.log.LogRecord;
import crashlab.replay.explore.CrashState;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.scenario.ScriptRules;
import crashlab.replay.scenario.Setup;
import crashlab.replay.scenario.Step;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.Workload;
import crashlab.writtenlogs.generate.Transcript;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.LogReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DiskValuesIT {
    private static final LogReader READER = new LogReader(Fixtures.CATALOG);

    /** Takes every log and disk that a crash of the reference can leave, with a pool that has to evict. */
    @Property(tries = 120, seed = "6")
    void whatTheEngineLeavesIsAlwaysListed(
            @ForAll("classicMethods") RecoveryMethod method, @ForAll long seed, @ForAll boolean eager) {
        Setup setup = Setup.of(method, Setup.CRASH_TEST).withEagerFlusher(eager);
        Scenario random = new Workload(setup, new Random(seed))
                .run(Mix.of(40).withSavepoints(0).withWholeCheckpoints(1))
                .scenario();
        List<Step> steps = new ArrayList<>();
        for (Step step : random.steps()) {
            steps.add(
                    step instanceof Step.Write write
                            ? new Step.Write(write.txn(), write.page(), 0, Bytes.of((byte) (1 + steps.size())))
                            : step);
        }
        Setup oneItemAPage = new Setup(method, setup.test(), setup.poolFrames(), 1, eager);
        Scenario script = ScriptRules.repair(Scenario.of(oneItemAPage, steps)).then(Step.Crash.anywhere());
        List<CrashState> crashStates = Reference.explorer(method).crashStates(script);
        assertThat(crashStates).isNotEmpty();
        for (CrashState state : crashStates) {
            List<LogRecord> records =
                    state.remains().log().stream().map(LogEntry::record).toList();
            String text = LogPrinter.print(Transcript.of(method, state.remains(), records.size()));
            ClassicLog log = new ClassicLog(READER.parse(text, null));
            DiskValues values = new DiskValues(log);
            log.stated.forEach((item, value) -> assertThat(
                            values.of(item).stream().map(version -> real(version, records, script)))
                    .as("%s in%n%s", item, text)
                    .contains(value));
        }
    }

    @Provide
    Arbitrary<RecoveryMethod> classicMethods() {
        return Arbitraries.of(Fixtures.classicMethods());
    }

    /** Looks up a value that the log does not carry, so that it cannot stand for just any. */
    private static String real(DiskValues.Version version, List<LogRecord> records, Scenario script) {
        if (!version.text().startsWith("what ")) {
            return Objects.requireNonNullElse(version.value(), "0");
        }
        int lsn = Integer.parseInt(version.text().replaceAll("\\D", ""));
        long earlier = records.subList(0, lsn - 1).stream()
                .filter(ClassicRecord.OfPage.class::isInstance)
                .count();
        Step write = script.steps().stream()
                .filter(Step.Write.class::isInstance)
                .skip(earlier)
                .findFirst()
                .orElseThrow();
        return Byte.toString(((Step.Write) write).bytes().get(0));
    }
}
