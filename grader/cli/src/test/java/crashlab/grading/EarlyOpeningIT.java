package crashlab.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.grade.Grader;
import crashlab.grading.grade.Result;
import crashlab.grading.grade.Row;
import crashlab.grading.grade.Scheme;
import crashlab.grading.submission.Upload;
import crashlab.methods.aries.Aries;
import crashlab.replay.scenario.Setup;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** The optional section on the reference and on the stub. Its bugs are in the bank. */
class EarlyOpeningIT {
    private static final String SECTION = Aries.EARLY_OPENING.name();
    private static final String FILE = "/aries/src/main/java/crashlab/aries/AriesEarlyOpening.java";
    private static final Grader GRADER = new Grader(warning -> {});

    @AfterAll
    static void closeGrader() {
        GRADER.close();
    }

    @Test
    void theReferenceEarnsEveryPointAndTheStubNone() {
        assertThat(grade(BundledFiles.text("solution" + FILE))).hasSize(10).allMatch(Row::passed);
        assertThat(grade(BundledFiles.text("skeleton" + FILE))).hasSize(10).noneMatch(Row::passed);
    }

    private static List<Row> grade(String source) {
        SortedMap<String, byte[]> files = new TreeMap<>(BundledFiles.filesUnder("solution/aries/"));
        files.put("solution" + FILE, source.getBytes(UTF_8));
        SortedMap<String, Double> dropped = new TreeMap<>(Map.of(Setup.CRASH_TEST, 0.0));
        Fixtures.ARIES.parts().forEach(part -> dropped.put(part.name(), 0.0));
        Scheme scheme = Scheme.DEFAULT.withSections(new TreeSet<>(Set.of(SECTION)), dropped);
        Result result = Grader.gradeTrusted(
                GRADER.build(Upload.of(files), Fixtures.defaults(Fixtures.ARIES)),
                Fixtures.defaults(Fixtures.ARIES).withScheme(scheme));
        assertThat(result.graderFault()).isNull();
        return result.rows();
    }
}
