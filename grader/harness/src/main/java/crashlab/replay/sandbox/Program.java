package crashlab.replay.sandbox;

import java.util.Map;

/**
 * A submission's classes, checked and instrumented, by binary name.
 *
 * @param reloadAfterCrash whether it keeps state where only a new class loader can wipe it
 */
public record Program(Map<String, byte[]> classes, boolean reloadAfterCrash) {}
