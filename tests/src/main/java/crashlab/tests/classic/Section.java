package crashlab.tests.classic;

import crashlab.replay.explore.Examiner;
import crashlab.replay.junit.Lab;
import crashlab.replay.junit.LabExtension;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Setup;
import crashlab.replay.workload.Mix;
import crashlab.replay.workload.RandomScripts;
import crashlab.replay.workload.Workload;
import crashlab.tests.histories.Effort;
import crashlab.tests.histories.Histories;
import crashlab.tests.histories.Limits;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;

/** One section of one classic assignment, and the ways in which its tests run scripts. */
@ExtendWith(LabExtension.class)
abstract class Section {
    static final String CRASH = "crash anywhere\n";

    final RecoveryMethod method;
    final Setup setup;
    private final Examiner examiner;

    /** The scripts are for {@code test}, and the examiner makes of them what is really run. */
    Section(RecoveryMethod method, String test, Examiner examiner) {
        this.method = method;
        this.setup = Setup.of(method, test);
        this.examiner = examiner;
    }

    /** Each script with a lazy and with an eager flusher. */
    void check(Lab lab, String... scripts) {
        lab.check(
                Stream.of(scripts)
                        .flatMap(script -> Stream.of(
                                ClassicScripts.parse(setup, script),
                                ClassicScripts.parse(setup.withEagerFlusher(true), script)))
                        .toList(),
                examiner);
    }

    final Histories histories() {
        return new Histories(setup, examiner);
    }

    final Limits limits() {
        return new Limits(setup, examiner, Effort.ALL);
    }

    /** A little of everything but savepoints. */
    final Mix mix(int steps) {
        return Mix.of(steps)
                .withSavepoints(0)
                .withWholeCheckpoints(1)
                .withOperations(method.policy().hasOperations() ? 12 : 0);
    }

    final void checkRandom(Lab lab, int count, UnaryOperator<Workload> plan) {
        lab.check(RandomScripts.mostlyEager(setup, lab.random(), count, plan), examiner);
    }
}
