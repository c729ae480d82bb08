package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden crash section of undo-redo. */
final class HiddenUndoRedoCrashTest extends CrashSuite {
    HiddenUndoRedoCrashTest() {
        super(ClassicMethod.UNDO_REDO);
    }
}
