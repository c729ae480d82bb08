package crashlab.undoredo;

import crashlab.methods.classic.publictests.CrashTests;

/** Both tasks together. The tests are in {@link CrashTests}. */
public class Task3CrashTest extends CrashTests {
    Task3CrashTest() {
        super("undo-redo");
    }
}
