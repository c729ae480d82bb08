package crashlab.grading.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import crashlab.grading.bundled.BundledFiles;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.junit.GradedTest;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.ToolException;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** A {@link PublicCourse} as the properties file in a {@code lab.jar}. */
public final class PublicCourseFile {
    /** Its name among the jar's bundled files. */
    public static final String NAME = "course.properties";

    private final Properties keys = new Properties();

    private PublicCourseFile() {}

    public static byte[] write(PublicCourse course) {
        Properties keys = new Properties();
        keys.setProperty("method", course.assignment().method().getClass().getName());
        keys.setProperty(
                "suites",
                course.assignment().suites().stream().map(Class::getName).collect(joining(" ")));
        Scheme scheme = course.scheme();
        keys.setProperty("solved", String.join(" ", scheme.solved()));
        keys.setProperty("with", String.join(" ", scheme.with()));
        keys.setProperty("dropped", String.join(" ", scheme.points().keySet()));
        keys.setProperty("waived", String.join(" ", scheme.textbook().waive()));
        keys.setProperty("hidden-points", Double.toString(course.hiddenPoints()));
        keys.setProperty("rows", course.rows().stream().map(TestInfo::number).collect(joining(" ")));
        for (TestInfo row : course.rows()) {
            keys.setProperty(row.number() + ".name", row.name());
            keys.setProperty(row.number() + ".section", row.section());
            keys.setProperty(row.number() + ".points", Double.toString(row.maxScore()));
        }
        StringWriter text = new StringWriter();
        Uncheck.run(() -> keys.store(text, null));
        // Without the line that gives the time, and in order, the same course gives the same bytes.
        return text.toString()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .sorted()
                .collect(joining("\n", "", "\n"))
                .getBytes(UTF_8);
    }

    /** The course of the {@code lab.jar} that this code runs from. */
    public static PublicCourse ofThisJar() {
        return read(BundledFiles.read(NAME));
    }

    /** The classes that it names come from the class path. */
    public static PublicCourse read(byte[] content) {
        PublicCourseFile file = new PublicCourseFile();
        try {
            file.keys.load(new StringReader(new String(content, UTF_8)));
            return file.course();
        } catch (IOException | ReflectiveOperationException e) {
            throw new ToolException("lab.jar is damaged: " + e, e);
        }
    }

    private PublicCourse course() throws ReflectiveOperationException {
        List<Class<?>> suites = new ArrayList<>();
        for (String name : words("suites")) {
            suites.add(Class.forName(name));
        }
        RecoveryMethod method = Class.forName(text("method"))
                .asSubclass(RecoveryMethod.class)
                .getConstructor()
                .newInstance();
        return new PublicCourse(
                Assignment.forStudents(method, suites),
                PublicCourse.schemeOf(words("solved"), words("with"), words("dropped"), words("waived")),
                words("rows").stream().map(this::row).toList(),
                Double.parseDouble(text("hidden-points")));
    }

    private TestInfo row(String number) {
        return new TestInfo(
                number,
                text(number + ".name"),
                List.of(text(number + ".section")),
                Double.parseDouble(text(number + ".points")),
                GradedTest.VISIBLE,
                0);
    }

    private List<String> words(String key) {
        return Stream.of(text(key).split(" ", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private String text(String key) {
        String value = keys.getProperty(key);
        if (value == null) {
            throw new ToolException("lab.jar is damaged: its " + NAME + " lacks " + key);
        }
        return value;
    }
}
