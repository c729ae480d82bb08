package crashlab.grading.publish;

import com.fasterxml.jackson.core.JsonGenerator;
import crashlab.gradebook.Points;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Result;
import crashlab.grading.grade.Reveal;
import crashlab.grading.grade.Row;
import crashlab.grading.grade.TestInfo;
import crashlab.grading.grade.Visibility;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.judge.Failure;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A result as Gradescope's {@code results.json}. All text is marked as plain, so none is read as HTML. */
public final class GradescopeJson {
    private static final int FORMAT = 1;
    private static final double MILLIS_PER_SECOND = 1000;

    private GradescopeJson() {}

    static byte[] noGrade(String why) {
        return write(json -> {
            json.writeNumberField("score", 0);
            json.writeStringField("output", why);
            json.writeObjectFieldStart("extra_data");
            json.writeNumberField("format", FORMAT);
            Json.version(json);
            json.writeBooleanField("graded", false);
            json.writeEndObject();
        });
    }

    /** Gradescope refuses a file with no score, so after a fault of the grader it has what was earned until then. */
    public static byte[] of(Result result) {
        boolean graded = result.graderFault() == null;
        return write(json -> {
            Json.points(json, "score", result.score());
            json.writeNumberField("execution_time", result.time().toMillis() / MILLIS_PER_SECOND);
            json.writeStringField(
                    "output", graded ? output(result) : TerminalReport.fault(result) + ResultFormat.ZERO_IS_NO_GRADE);
            json.writeStringField("test_output_format", "text");
            json.writeStringField("test_name_format", "text");
            json.writeObjectFieldStart("extra_data");
            json.writeNumberField("format", FORMAT);
            Json.version(json);
            json.writeBooleanField("graded", graded);
            json.writeStringField("assignment", result.options().assignment().name());
            json.writeNumberField("depth", result.options().depth());
            json.writeNumberField("crashPoints", result.crashPoints());
            json.writeEndObject();
            json.writeArrayFieldStart("tests");
            for (Row row : result.rows()) {
                row(json, row, result.options());
            }
            json.writeEndArray();
            if (graded && !result.leaderboard().isEmpty()) {
                leaderboard(json, result.leaderboard());
            }
        });
    }

    private static void row(JsonGenerator json, Row row, GradeOptions options) throws IOException {
        TestInfo test = row.test();
        json.writeStartObject();
        json.writeStringField("number", test.number());
        json.writeStringField("name", test.name());
        Json.points(json, "max_score", test.maxScore());
        Json.points(json, "score", row.score());
        json.writeStringField("status", row.passed() ? "passed" : "failed");
        json.writeStringField("output", row.feedback());
        json.writeStringField(
                "visibility",
                test.visibility().equals(Assignment.HIDDEN)
                        ? options.scheme().visibility().toString()
                        : test.visibility());
        json.writeFieldName("tags");
        json.writeArray(test.tags().toArray(new String[0]), 0, test.tags().size());
        Failure failure = row.failure();
        if (failure != null && (test.isVisible() || options.reveal() != Reveal.NOTHING)) {
            json.writeObjectFieldStart("extra_data");
            json.writeStringField("rule", failure.finding().rule().name());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static String output(Result result) {
        List<String> notes = new ArrayList<>(result.notes());
        List<Row> hidden =
                result.rows().stream().filter(row -> !row.isVisible()).toList();
        if (!hidden.isEmpty() && result.options().scheme().visibility() != Visibility.VISIBLE) {
            notes.add(hidden.size() + " hidden tests remain, worth " + Points.text(Row.possible(hidden))
                    + " points. Passing the public tests does not mean that they pass.");
        }
        return String.join("\n\n", notes);
    }

    private static void leaderboard(JsonGenerator json, Map<String, BigDecimal> measures) throws IOException {
        json.writeArrayFieldStart("leaderboard");
        for (Map.Entry<String, BigDecimal> measure : measures.entrySet()) {
            json.writeStartObject();
            json.writeStringField("name", measure.getKey());
            json.writeNumberField("value", measure.getValue());
            json.writeStringField("order", "asc");
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static byte[] write(Json.Fields fields) {
        return Json.pretty(json -> {
            json.writeStringField("output_format", "text");
            fields.write(json);
        });
    }
}
