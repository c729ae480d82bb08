package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden crash section of repeat-history. */
final class HiddenRepeatHistoryCrashTest extends CrashSuite {
    HiddenRepeatHistoryCrashTest() {
        super(ClassicMethod.REPEAT_HISTORY);
    }
}
