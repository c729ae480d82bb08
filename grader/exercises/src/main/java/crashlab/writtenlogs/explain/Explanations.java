package crashlab.writtenlogs.explain;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import crashlab.document.Document;
import crashlab.document.OutputFormat;
import crashlab.replay.text.InputException;
import crashlab.replay.tracepage.TracePage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** What one run of {@code explain} prints. No format knows a recovery method. */
public record Explanations(List<Explained> logs) implements OutputFormat.Printable {
    private static final int MAX_RECORDS_ON_A_PAGE = 10_000;
    private static final int JSON_VERSION = 1;

    @Override
    public Document document() {
        Document all = new Document();
        logs.forEach(log -> all.append(log.document(log.title())));
        return all;
    }

    @Override
    public String json() {
        // ASCII keeps an answer on one line for readers that also split at Unicode's line separators.
        ObjectWriter writer = new ObjectMapper().writer().with(JsonWriteFeature.ESCAPE_NON_ASCII);
        StringBuilder lines = new StringBuilder();
        for (Explained each : logs) {
            Map<String, @Nullable Object> answer = new LinkedHashMap<>();
            answer.put("format", JSON_VERSION);
            answer.put("file", each.name());
            answer.put("algorithm", each.algorithm());
            answer.putAll(each.explanation().facts());
            answer.put("notes", each.explanation().notes());
            lines.append(Uncheck.get(() -> writer.writeValueAsString(answer))).append('\n');
        }
        return lines.toString();
    }

    @Override
    public String html() {
        if (logs.size() != 1) {
            throw new InputException("a trace page shows one log; run explain once for each file");
        }
        Explained only = logs.get(0);
        if (only.records() > MAX_RECORDS_ON_A_PAGE) {
            throw new InputException(only.name() + " is over the trace page's limit of " + MAX_RECORDS_ON_A_PAGE
                    + " records; choose another format");
        }
        return TracePage.of(only.storyboard());
    }
}
