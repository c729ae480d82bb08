package crashlab.logical;

import crashlab.methods.classic.publictests.CrashTests;

/** All tasks together. The tests are in {@link CrashTests}. */
public class Task3CrashTest extends CrashTests {
    Task3CrashTest() {
        super("logical");
    }
}
