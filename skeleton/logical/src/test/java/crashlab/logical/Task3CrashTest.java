package crashlab.logical;

import crashlab.replay.shared.CrashTests;

/** All tasks together. The tests are in {@link CrashTests}. */
class Task3CrashTest extends CrashTests {
    Task3CrashTest() {
        super("logical");
    }
}
