package crashlab.writtenlogs.notation;

import crashlab.engine.Lsn;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a log states about the disk at the crash.
 *
 * @param page empty in a classic log
 * @param pageLsn null if it is not stated
 * @param values by item; the empty name stands for the whole page
 */
public record DiskLine(int line, String page, @Nullable Lsn pageLsn, Map<String, String> values) {}
