package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden restart section of undo-only. */
final class HiddenUndoOnlyRestartTest extends RestartSuite {
    HiddenUndoOnlyRestartTest() {
        super(ClassicMethod.UNDO_ONLY);
    }
}
