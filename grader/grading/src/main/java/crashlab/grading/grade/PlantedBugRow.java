package crashlab.grading.grade;

import crashlab.grading.scenarios.BugExposure;
import crashlab.grading.submission.Build;
import crashlab.replay.text.ToolException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one public row that only the server can score. It needs no student code, so it runs beside the tests. */
final class PlantedBugRow {
    private final Build build;
    private final GradeOptions options;
    private Background.@Nullable Task<BugExposure> exposure;

    PlantedBugRow(Build build, GradeOptions options) {
        this.build = build;
        this.options = options;
    }

    /** Starts the work, unless it has been started. */
    void start() {
        if (exposure == null && Rubric.grades(Rubric.SCENARIOS, options)) {
            exposure = Background.start("the planted bugs", () -> BugExposure.of(build.scenarios(), options.scope()));
        }
    }

    /** Empty if the course does not grade scenarios. */
    Optional<BugExposure> await() {
        start();
        return Optional.ofNullable(exposure)
                .map(started -> started.within(StyleAndScenarios.BACKSTOP)
                        .orElseThrow(() -> new ToolException("the planted bugs took too long")));
    }

    static Row of(BugExposure done) {
        int exposed = done.bugs() - done.missed().size();
        List<String> lines = new ArrayList<>();
        if (done.scenarios().isEmpty()) {
            lines.add("The submission has no scenario of your own that counts.");
        } else {
            lines.add("They expose " + exposed + " of " + done.bugs() + " bugs.");
            lines.addAll(StyleAndScenarios.listed(done.missed()));
        }
        lines.addAll(StyleAndScenarios.listed(done.refused()));
        return StyleAndScenarios.row(
                StyleAndScenarios.BUGS,
                done.scenarios().isEmpty() ? 0 : done.bugs() == 0 ? 1 : (double) exposed / done.bugs(),
                lines);
    }
}
