package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden restart section of redo-only. */
final class HiddenRedoOnlyRestartTest extends RestartSuite {
    HiddenRedoOnlyRestartTest() {
        super(ClassicMethod.REDO_ONLY);
    }
}
