package crashlab.repeathistory;

import crashlab.replay.shared.CrashTests;

/** Both tasks together. The tests are in {@link CrashTests}. */
class Task3CrashTest extends CrashTests {
    Task3CrashTest() {
        super("repeat-history");
    }
}
