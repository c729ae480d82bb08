package crashlab.grading.grade;

import crashlab.replay.junit.GradedTest;
import java.util.List;

/** What is known of a graded test before it runs. The first tag is its section. */
public record TestInfo(
        String number, String name, List<String> tags, double maxScore, String visibility, int maxOutput) {
    public String section() {
        return tags.get(0);
    }

    public boolean isVisible() {
        return visibility.equals(GradedTest.VISIBLE);
    }

    TestInfo worth(double points) {
        return new TestInfo(number, name, tags, points, visibility, maxOutput);
    }

    public String title() {
        return (number + " " + name).strip();
    }
}
