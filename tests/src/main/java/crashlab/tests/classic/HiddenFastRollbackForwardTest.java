package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden forward section of fast-rollback. */
final class HiddenFastRollbackForwardTest extends ForwardSuite {
    HiddenFastRollbackForwardTest() {
        super(ClassicMethod.FAST_ROLLBACK);
    }
}
