package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden forward section of undo-only. */
final class HiddenUndoOnlyForwardTest extends PhysicalForwardSuite {
    HiddenUndoOnlyForwardTest() {
        super(ClassicMethod.UNDO_ONLY);
    }
}
