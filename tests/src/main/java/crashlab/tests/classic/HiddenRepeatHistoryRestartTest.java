package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden restart section of repeat-history. */
final class HiddenRepeatHistoryRestartTest extends RestartSuite {
    HiddenRepeatHistoryRestartTest() {
        super(ClassicMethod.REPEAT_HISTORY);
    }
}
