package crashlab.grading.grade;

import crashlab.replay.scenario.Scenario;
import java.util.List;

/**
 * A hidden test that staff wrote as a file.
 *
 * @param text the file's content
 * @param scenarios what must all pass
 */
public record ExtraTest(String fileName, String text, List<Scenario> scenarios) {}
