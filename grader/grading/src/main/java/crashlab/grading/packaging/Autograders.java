package crashlab.grading.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.course.CourseFile;
import crashlab.grading.course.CourseText;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.publish.ResultFormat;
import crashlab.replay.junit.Thoroughness;
import crashlab.replay.text.TextFiles;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;

/** Each platform's layout around one payload: this jar, the course file, the extra tests and a script to run them. */
final class Autograders {
    private static final int PERCENT_OF_THE_TIME_LIMIT = 85;

    private Autograders() {}

    static SortedMap<String, byte[]> gradescope(GradeOptions options) {
        SortedMap<String, byte[]> files = payload("", options, ResultFormat.GRADESCOPE);
        files.put("setup.sh", resource("gradescope/setup.sh"));
        files.put("run_autograder", resource("gradescope/run_autograder"));
        return files;
    }

    static SortedMap<String, byte[]> prairieLearn(GradeOptions options) {
        String question = "questions/" + questionId(options) + "/";
        SortedMap<String, byte[]> files = payload(question + "tests/", options, ResultFormat.PRAIRIELEARN);
        files.put(question + "tests/run.sh", resource("prairielearn/run.sh"));
        files.put(question + "question.html", resource("prairielearn/question.html"));
        // The same course always gives the same id, so that PrairieLearn sees a new version, not a new question.
        UUID id = UUID.nameUUIDFromBytes((questionId(options) + options.seed()).getBytes(UTF_8));
        int timeout = timeLimit(ResultFormat.PRAIRIELEARN, options);
        Map<String, Object> tags =
                Map.of("uuid", id, "name", options.assignment().name(), "timeout", timeout);
        String info = Template.render("prairielearn/info.json", Autograders::resource, tags);
        files.put(question + "info.json", info.getBytes(UTF_8));
        return files;
    }

    static SortedMap<String, byte[]> autolab(GradeOptions options) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        files.put("autograde-Makefile", resource("autolab/autograde-Makefile"));
        files.put("autograde.tar", Archives.tar(payload("crashlab/", options, ResultFormat.AUTOLAB)));
        return files;
    }

    /** In seconds: the platform's default, or the question's own; at a greater depth, the most that it allows. */
    static int timeLimit(ResultFormat platform, GradeOptions options) {
        boolean deep = options.depth() > Thoroughness.DEFAULT.depth();
        return switch (platform) {
            case GRADESCOPE -> deep ? 2_400 : 600;
            case PRAIRIELEARN -> deep ? 600 : 300;
            case AUTOLAB -> deep ? 900 : 180;
        };
    }

    static String questionId(GradeOptions options) {
        return "crashlab-" + options.assignment().name();
    }

    private static SortedMap<String, byte[]> payload(String folder, GradeOptions options, ResultFormat format) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        files.put(folder + "crashlab.jar", BundledFiles.jar());
        files.put(folder + "grade.sh", resource("grade.sh"));
        int deadline = timeLimit(format, options) * PERCENT_OF_THE_TIME_LIMIT / 100;
        files.put(folder + "deadline", (deadline + "\n").getBytes(UTF_8));
        files.put(folder + "unfinished", format.unfinished());
        files.put(folder + CourseFile.NAME, CourseText.of(options).getBytes(UTF_8));
        options.scheme()
                .extraTests()
                .forEach(test -> files.put(
                        folder + CourseText.TESTS_FOLDER + "/" + test.fileName(),
                        test.text().getBytes(UTF_8)));
        return files;
    }

    private static byte[] resource(String name) {
        return TextFiles.resource(Autograders.class, name);
    }
}
