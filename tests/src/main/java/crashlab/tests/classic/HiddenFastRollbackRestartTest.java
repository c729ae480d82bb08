package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden restart section of fast-rollback. */
final class HiddenFastRollbackRestartTest extends RestartSuite {
    HiddenFastRollbackRestartTest() {
        super(ClassicMethod.FAST_ROLLBACK);
    }
}
