package crashlab.replay.junit;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestWatcher;

/** Adds up the graded tests of a run in the student's project, and prints the count when the run ends. */
public final class LocalScore implements TestWatcher {
    @Override
    public void testSuccessful(ExtensionContext context) {
        note(context, true);
    }

    @Override
    public void testFailed(ExtensionContext context, @Nullable Throwable cause) {
        note(context, false);
    }

    private static void note(ExtensionContext context, boolean passed) {
        if (!Session.isGradingOnThisThread()) {
            Tally tally = context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(Tally.class, type -> new Tally(), Tally.class);
            Method test = context.getRequiredTestMethod();
            Row row = new Row(
                    context.getTags().stream().findFirst().orElse(""), test.getAnnotation(GradedTest.class), passed);
            tally.rows.merge(test, row, (earlier, later) -> earlier.passed() ? later : earlier);
        }
    }

    private record Row(String section, GradedTest test, boolean passed) {}

    private static final class Tally implements AutoCloseable {
        private final Map<Method, Row> rows = new HashMap<>();

        @Override
        public void close() {
            List<Row> inOrder = rows.values().stream()
                    .sorted(Comparator.comparing(row -> row.test().number()))
                    .toList();
            List<String> sections = inOrder.stream()
                    .map(Row::section)
                    .distinct()
                    .map(section -> {
                        List<Row> own = inOrder.stream()
                                .filter(row -> row.section().equals(section))
                                .toList();
                        return section + " " + own.stream().filter(Row::passed).count() + "/" + own.size();
                    })
                    .toList();
            System.out.println("\nTests passed: " + String.join(", ", sections));
            inOrder.stream()
                    .filter(row -> !row.passed())
                    .findFirst()
                    .ifPresent(row -> System.out.println(
                            "Work on " + row.test().number() + " (" + row.test().name()
                                    + ") next. To run only its section: mvn -q test -Dgroups=" + row.section()));
        }
    }
}
