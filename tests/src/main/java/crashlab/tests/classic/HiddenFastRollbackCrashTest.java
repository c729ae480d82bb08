package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden crash section of fast-rollback. */
final class HiddenFastRollbackCrashTest extends CrashSuite {
    HiddenFastRollbackCrashTest() {
        super(ClassicMethod.FAST_ROLLBACK);
    }
}
