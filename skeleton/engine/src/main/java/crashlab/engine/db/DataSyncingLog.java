package crashlab.engine.db;

import crashlab.engine.Lsn;
import crashlab.engine.device.DataDevice;
import crashlab.engine.log.LogManager;
import crashlab.engine.log.LogRecord;
import crashlab.engine.log.LogRecord.EndCheckpoint;

/**
 * Syncs the data pages ahead of each END_CHECKPOINT. A page leaves the dirty page table when it is written, and a
 * checkpoint that omits it promises that the write is durable.
 */
final class DataSyncingLog extends ForwardingLog {
    private final DataDevice data;

    DataSyncingLog(LogManager log, DataDevice data) {
        super(log);
        this.data = data;
    }

    @Override
    public Lsn append(LogRecord record) {
        if (record instanceof EndCheckpoint) {
            data.sync();
        }
        return super.append(record);
    }
}
