package crashlab.methods.aries.leaderboard;

import crashlab.replay.devices.DeviceOp;
import crashlab.replay.trace.Event;
import crashlab.replay.trace.Phase;
import crashlab.replay.trace.RecordedRun;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The I/O of some runs.
 *
 * @param forces syncs of the log, the master record and the data pages
 * @param restartLogBytes bytes read from the log device while opening the log and in the passes
 */
public record IoCount(long forces, long pagesRead, long pagesWritten, long restartLogBytes) {
    public static final IoCount ZERO = new IoCount(0, 0, 0, 0);

    private static final int COST_OF_A_FORCE = 1000;
    private static final int COST_OF_A_PAGE = 250;

    public static IoCount of(List<RecordedRun> runs) {
        IoCount total = ZERO;
        for (RecordedRun run : runs) {
            boolean restarting = true;
            for (Event event : run.trace().events()) {
                if (event instanceof Event.Began began) {
                    restarting = began.phase() != Phase.STEP;
                } else if (event instanceof Event.LogBytesRead read && restarting) {
                    total = total.plus(new IoCount(0, 0, 0, read.bytes()));
                } else if (event instanceof Event.Device device) {
                    total = total.plus(of(device.op()));
                }
            }
        }
        return total;
    }

    private static IoCount of(DeviceOp op) {
        boolean force =
                op instanceof DeviceOp.LogSync || op instanceof DeviceOp.MasterSync || op instanceof DeviceOp.DataSync;
        return new IoCount(
                force ? 1 : 0, op instanceof DeviceOp.PageRead ? 1 : 0, op instanceof DeviceOp.PageWrite ? 1 : 0, 0);
    }

    public IoCount plus(IoCount other) {
        return new IoCount(
                forces + other.forces,
                pagesRead + other.pagesRead,
                pagesWritten + other.pagesWritten,
                restartLogBytes + other.restartLogBytes);
    }

    /** The one number that ranks. Each count alone can be lowered at the others' expense. */
    public long cost() {
        return COST_OF_A_FORCE * forces + COST_OF_A_PAGE * (pagesRead + pagesWritten) + restartLogBytes;
    }

    /** The leaderboard's columns in order, by name. */
    public Map<String, Long> columns() {
        Map<String, Long> columns = new LinkedHashMap<>();
        columns.put("Cost", cost());
        columns.put("Forces", forces);
        columns.put("Pages read", pagesRead);
        columns.put("Pages written", pagesWritten);
        columns.put("Restart log bytes", restartLogBytes);
        return columns;
    }
}
