package crashlab.writtenlogs.explain;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import crashlab.document.DocBlock;
import crashlab.document.LatexDocument;
import crashlab.document.MarkdownDocument;
import crashlab.document.PlainDocument;
import crashlab.replay.text.InputException;
import crashlab.replay.tracepage.Storyboard;
import crashlab.replay.tracepage.TracePage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The forms of an explanation. None of them knows a recovery method. */
public enum ExplainFormat {
    TEXT,
    JSON,
    MARKDOWN,
    LATEX,
    HTML;

    /** The most records of a log that is shown as a trace page. */
    public static final int MAX_RECORDS_ON_A_PAGE = 10_000;

    private static final int JSON_VERSION = 1;

    public String publish(List<Explained> logs) {
        return switch (this) {
            case TEXT -> PlainDocument.of(document(logs));
            case JSON -> json(logs);
            case MARKDOWN -> MarkdownDocument.of(document(logs));
            case LATEX -> LatexDocument.of(document(logs));
            case HTML -> page(logs);
        };
    }

    private static List<DocBlock> document(List<Explained> logs) {
        return logs.stream().flatMap(log -> log.document(log.title()).stream()).toList();
    }

    private static String json(List<Explained> logs) {
        ObjectMapper mapper = new ObjectMapper();
        StringBuilder lines = new StringBuilder();
        for (Explained each : logs) {
            Map<String, @Nullable Object> answer = new LinkedHashMap<>();
            answer.put("format", JSON_VERSION);
            answer.put("file", each.name());
            answer.put("algorithm", each.algorithm());
            answer.putAll(each.explanation().facts());
            answer.put("notes", each.explanation().notes());
            try {
                // ASCII keeps an answer on one line for readers that also split at Unicode's line separators.
                lines.append(mapper.writer()
                                .with(JsonWriteFeature.ESCAPE_NON_ASCII)
                                .writeValueAsString(answer))
                        .append('\n');
            } catch (JsonProcessingException e) {
                throw new IllegalStateException(e);
            }
        }
        return lines.toString();
    }

    private static String page(List<Explained> logs) {
        if (logs.size() != 1) {
            throw new InputException("a trace page shows one log; run explain once for each file");
        }
        Explained only = logs.get(0);
        if (only.records() > MAX_RECORDS_ON_A_PAGE) {
            throw new InputException(only.name() + " is over the trace page's limit of " + MAX_RECORDS_ON_A_PAGE
                    + " records; choose another format");
        }
        Storyboard board = new Storyboard(only.title());
        only.explanation().notes().forEach(board::note);
        only.explanation().tell(board);
        return TracePage.of(board);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
