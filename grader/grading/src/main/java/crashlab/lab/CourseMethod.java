package crashlab.lab;

import crashlab.grading.grade.PublicCourseFile;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.KnownMethods;
import java.util.List;

/** Tells the tests in a student's project which method their course has. A {@code lab.jar} declares it as a service. */
public final class CourseMethod implements KnownMethods {
    private static final RecoveryMethod METHOD =
            PublicCourseFile.ofThisJar().assignment().method();

    @Override
    public List<RecoveryMethod> methods() {
        return List.of(METHOD);
    }
}
