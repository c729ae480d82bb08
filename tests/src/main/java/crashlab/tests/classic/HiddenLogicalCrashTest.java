package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden crash section of logical. */
final class HiddenLogicalCrashTest extends CrashSuite {
    HiddenLogicalCrashTest() {
        super(ClassicMethod.LOGICAL);
    }
}
