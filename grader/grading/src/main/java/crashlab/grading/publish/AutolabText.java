package crashlab.grading.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.grade.Result;
import crashlab.grading.grade.Row;
import java.util.List;
import java.util.Map;

/** A result as Autolab reads it: the report, then a last line with a score for each section. */
final class AutolabText {
    private AutolabText() {}

    /** With no score line Autolab would release zeros, so after a fault of the grader it has what was earned. */
    static byte[] of(Result result) {
        byte[] scores = Json.oneLine(json -> {
            json.writeObjectFieldStart("scores");
            for (Map.Entry<String, List<Row>> section : result.sections().entrySet()) {
                Json.points(json, section.getKey(), Row.earned(section.getValue()));
            }
            json.writeEndObject();
        });
        String fault =
                result.graderFault() == null ? "" : TerminalReport.fault(result) + ResultFormat.ZERO_IS_NO_GRADE + "\n";
        return message(
                TerminalReport.of(ResultFormat.withoutSecrets(result)) + fault + "\n" + new String(scores, UTF_8));
    }

    /** The version comes first, since Autolab takes the last line for the scores. */
    static byte[] message(String text) {
        return ("Crashlab " + BundledFiles.version() + "\n" + text).getBytes(UTF_8);
    }
}
