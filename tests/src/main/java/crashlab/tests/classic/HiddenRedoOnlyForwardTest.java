package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden forward section of redo-only. */
final class HiddenRedoOnlyForwardTest extends PhysicalForwardSuite {
    HiddenRedoOnlyForwardTest() {
        super(ClassicMethod.REDO_ONLY);
    }
}
