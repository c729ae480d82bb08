package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden forward section of undo-redo. */
final class HiddenUndoRedoForwardTest extends PhysicalForwardSuite {
    HiddenUndoRedoForwardTest() {
        super(ClassicMethod.UNDO_REDO);
    }
}
