package crashlab.tests.classic;

import crashlab.replay.classic.ClassicMethod;

/** The hidden crash section of undo-only. */
final class HiddenUndoOnlyCrashTest extends CrashSuite {
    HiddenUndoOnlyCrashTest() {
        super(ClassicMethod.UNDO_ONLY);
    }
}
