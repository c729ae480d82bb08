package crashlab.methods;

import crashlab.engine.log.LogEntry;
import crashlab.methods.logical.Logical;
import crashlab.replay.scenario.Scenario;
import java.util.List;
import java.util.stream.Collectors;

/** Classic logs on one line: semicolons part the records, whose LSNs count from 1. */
public final class Logs {
    private Logs() {}

    public static List<LogEntry> parse(String records) {
        StringBuilder text = new StringBuilder("algorithm logical\n");
        int lsn = 0;
        for (String record : records.split(";")) {
            text.append(++lsn).append(' ').append(record).append('\n');
        }
        return Scenario.parse(text + "restart", new Logical()).initial().log();
    }

    public static String lsns(List<LogEntry> entries) {
        return entries.stream().map(entry -> entry.lsn().toString()).collect(Collectors.joining(" "));
    }
}
