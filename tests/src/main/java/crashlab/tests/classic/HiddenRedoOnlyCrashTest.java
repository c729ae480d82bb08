package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden crash section of redo-only. */
final class HiddenRedoOnlyCrashTest extends CrashSuite {
    HiddenRedoOnlyCrashTest() {
        super(ClassicMethod.REDO_ONLY);
    }
}
