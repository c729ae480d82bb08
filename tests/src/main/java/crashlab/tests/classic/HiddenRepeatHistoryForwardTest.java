package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden forward section of repeat-history. */
final class HiddenRepeatHistoryForwardTest extends PhysicalForwardSuite {
    HiddenRepeatHistoryForwardTest() {
        super(ClassicMethod.REPEAT_HISTORY);
    }
}
