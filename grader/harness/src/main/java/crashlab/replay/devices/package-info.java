/** Simulated devices that report each operation and can crash at any of them. */
@NullMarked
package crashlab.replay.devices;

import org.jspecify.annotations.NullMarked;
