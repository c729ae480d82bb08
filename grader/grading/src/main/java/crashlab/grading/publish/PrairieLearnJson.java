package crashlab.grading.publish;

import crashlab.grading.grade.Result;
import crashlab.grading.grade.Row;
import java.util.List;

/** A result as PrairieLearn's {@code results.json}. What cannot be graded uses up no attempt. */
final class PrairieLearnJson {
    private PrairieLearnJson() {}

    /** The errors are shown as flowing text, so each is one line. {@code output} keeps its layout. */
    static byte[] ungradable(List<String> errors, String output) {
        return Json.pretty(json -> {
            json.writeBooleanField("gradable", false);
            Json.version(json);
            json.writeFieldName("format_errors");
            String[] lines =
                    errors.stream().flatMap(String::lines).map(String::strip).toArray(String[]::new);
            json.writeArray(lines, 0, lines.length);
            json.writeStringField("output", output);
        });
    }

    static byte[] of(Result result) {
        if (result.graderFault() != null) {
            return ungradable(
                    List.of(TerminalReport.fault(result)), TerminalReport.of(ResultFormat.withoutSecrets(result)));
        }
        if (!result.testable() && result.score() == 0) {
            return ungradable(result.concerns(), String.join("\n\n", result.notes()));
        }
        return Json.pretty(json -> {
            json.writeBooleanField("gradable", true);
            Json.version(json);
            json.writeNumberField("score", result.maxScore() == 0 ? 0 : result.score() / result.maxScore());
            json.writeStringField("output", String.join("\n\n", result.notes()));
            json.writeArrayFieldStart("tests");
            for (Row row : ResultFormat.withoutSecrets(result).rows()) {
                json.writeStartObject();
                json.writeStringField("name", row.test().title());
                json.writeStringField("description", row.section() + (row.isVisible() ? "" : " (hidden)"));
                Json.points(json, "points", row.score());
                Json.points(json, "max_points", row.test().maxScore());
                if (!row.feedback().isEmpty()) {
                    json.writeStringField("output", row.feedback());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }
}
