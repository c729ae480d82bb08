package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden forward section of fast-rollback. */
final class HiddenFastRollbackForwardTest extends PhysicalForwardSuite {
    HiddenFastRollbackForwardTest() {
        super(ClassicMethod.FAST_ROLLBACK);
    }
}
