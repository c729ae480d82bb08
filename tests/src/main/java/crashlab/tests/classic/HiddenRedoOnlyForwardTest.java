package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden forward section of redo-only. */
final class HiddenRedoOnlyForwardTest extends ForwardSuite {
    HiddenRedoOnlyForwardTest() {
        super(ClassicMethod.REDO_ONLY);
    }
}
