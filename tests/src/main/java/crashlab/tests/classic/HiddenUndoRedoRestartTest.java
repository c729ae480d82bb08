package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden restart section of undo-redo. */
final class HiddenUndoRedoRestartTest extends RestartSuite {
    HiddenUndoRedoRestartTest() {
        super(ClassicMethod.UNDO_REDO);
    }
}
