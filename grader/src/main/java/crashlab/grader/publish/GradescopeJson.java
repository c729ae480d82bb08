package crashlab.grader.publish;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import crashlab.grader.grade.Result;
import crashlab.grader.grade.Reveal;
import crashlab.grader.grade.Row;
import crashlab.grader.grade.TestInfo;
import crashlab.replay.explore.Failure;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A result as Gradescope's {@code results.json}. All text is marked as plain, so none is read as HTML. */
public final class GradescopeJson {
    private static final int FORMAT = 1;
    private static final double MILLIS_PER_SECOND = 1000;

    private GradescopeJson() {}

    /** What stands in the results file until grading ends, in case it is killed. */
    public static byte[] unfinished() {
        return write(json -> {
            json.writeNumberField("score", 0);
            json.writeStringField(
                    "output",
                    "Grading was stopped before it finished, so this is not a grade."
                            + " Submit again, and tell the staff if it happens twice.");
            json.writeObjectFieldStart("extra_data");
            json.writeNumberField("format", FORMAT);
            json.writeBooleanField("graded", false);
            json.writeEndObject();
        });
    }

    /** After a fault of the grader the file has no score at all, which Gradescope takes as an error, not a zero. */
    public static byte[] of(Result result) {
        boolean graded = result.graderFault() == null;
        return write(json -> {
            if (graded) {
                points(json, "score", result.score());
            }
            json.writeNumberField("execution_time", result.time().toMillis() / MILLIS_PER_SECOND);
            json.writeStringField(
                    "output", graded ? String.join("\n\n", result.notes()) : TerminalReport.fault(result));
            json.writeStringField("test_output_format", "text");
            json.writeStringField("test_name_format", "text");
            json.writeObjectFieldStart("extra_data");
            json.writeNumberField("format", FORMAT);
            json.writeBooleanField("graded", graded);
            json.writeStringField("assignment", result.options().assignment().name());
            json.writeNumberField("crashPoints", result.crashPoints());
            json.writeEndObject();
            json.writeArrayFieldStart("tests");
            for (Row row : result.rows()) {
                row(json, row, graded, result.options().reveal());
            }
            json.writeEndArray();
        });
    }

    private static void row(JsonGenerator json, Row row, boolean graded, Reveal reveal) throws IOException {
        TestInfo test = row.test();
        json.writeStartObject();
        json.writeStringField("number", test.number());
        json.writeStringField("name", test.name());
        points(json, "max_score", test.maxScore());
        if (graded) {
            points(json, "score", row.score());
            json.writeStringField("status", row.passed() ? "passed" : "failed");
            json.writeStringField("output", row.feedback());
        }
        json.writeStringField("visibility", test.visibility());
        json.writeFieldName("tags");
        json.writeArray(test.tags().toArray(new String[0]), 0, test.tags().size());
        Failure failure = row.failure();
        if (graded && failure != null && (test.isVisible() || reveal != Reveal.NOTHING)) {
            json.writeObjectFieldStart("extra_data");
            json.writeStringField("rule", failure.finding().rule().name());
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void points(JsonGenerator json, String name, double value) throws IOException {
        json.writeFieldName(name);
        json.writeNumber(Result.points(value));
    }

    private interface Fields {
        void write(JsonGenerator json) throws IOException;
    }

    private static byte[] write(Fields fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeStringField("output_format", "text");
            fields.write(json);
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
