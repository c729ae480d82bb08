package crashlab.grading.grade;

import crashlab.replay.junit.GradedTest;
import crashlab.replay.junit.Lab;
import crashlab.replay.text.ToolException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * Gives each {@link GradedTest} method one outcome. Rows come from the test plan, so a test that never runs still has
 * one, and a method passes only if it ran and every case of it succeeded.
 */
final class GradedListener implements TestExecutionListener {
    private static final String LEADERBOARD_KEY = "leaderboard:";

    private final TestPlan plan;
    private Runnable later = () -> {};
    private int done;
    private final Map<TestIdentifier, TestInfo> graded = new LinkedHashMap<>();
    private final Map<TestIdentifier, Throwable> firstFailure = new HashMap<>();
    private final Map<TestIdentifier, String> remarks = new HashMap<>();
    private final Set<TestIdentifier> ranACase = new HashSet<>();
    private final List<Outcome> finished = new CopyOnWriteArrayList<>();
    private final Map<String, BigDecimal> leaderboard = new LinkedHashMap<>();

    GradedListener(TestPlan plan) {
        this.plan = plan;
        plan.getRoots().forEach(this::collect);
    }

    /** Both cores are busy while the two JVMs warm up, so further work had better wait for half of the tests. */
    void atHalfTime(Runnable work) {
        later = work;
    }

    /** The test that is running, in words. */
    String position() {
        return graded.values().stream()
                .skip(done)
                .findFirst()
                .map(test -> "test " + (done + 1) + " of " + graded.size() + ", " + test.title())
                .orElse("the extra tests");
    }

    List<Outcome> outcomes() {
        return graded.keySet().stream().map(this::outcomeOf).toList();
    }

    /** Those of the tests that have ended. Another thread may ask. */
    List<Outcome> finished() {
        return List.copyOf(finished);
    }

    private Outcome outcomeOf(TestIdentifier id) {
        return new Outcome(
                Objects.requireNonNull(graded.get(id)),
                firstFailure.getOrDefault(
                        id, ranACase.contains(id) ? null : new AssertionError("The test did not run.")),
                remarks.getOrDefault(id, ""));
    }

    /** What tests have published as report entries named {@code leaderboard:NAME}. */
    Map<String, BigDecimal> leaderboard() {
        return leaderboard;
    }

    @Override
    public void reportingEntryPublished(TestIdentifier id, ReportEntry entry) {
        entry.getKeyValuePairs().forEach((key, value) -> {
            try {
                if (key.equals(Lab.REMARK)) {
                    remarks.put(id, value);
                } else if (key.startsWith(LEADERBOARD_KEY)) {
                    leaderboard.put(key.substring(LEADERBOARD_KEY.length()), new BigDecimal(value.strip()));
                }
            } catch (NumberFormatException e) {
                fail(id, new ToolException("the report entry " + key + " is '" + value + "', not a number", e));
            }
        });
    }

    @Override
    public void executionSkipped(TestIdentifier id, String reason) {
        fail(id, new AssertionError("The test is disabled: " + reason));
    }

    @Override
    public void executionFinished(TestIdentifier id, TestExecutionResult result) {
        if (graded.containsKey(id) && ++done == graded.size() / 2) {
            later.run();
        }
        if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
            fail(
                    id,
                    new AssertionError("The test was aborted: "
                            + result.getThrowable().map(Throwable::getMessage).orElse("")));
        } else if (result.getStatus() == TestExecutionResult.Status.FAILED) {
            fail(id, result.getThrowable().orElseGet(() -> new AssertionError("The test failed.")));
        } else if (id.isTest()) {
            rowsOf(id).forEach(ranACase::add);
        }
        if (graded.containsKey(id)) {
            finished.add(outcomeOf(id));
        }
    }

    private void fail(TestIdentifier id, Throwable why) {
        rowsOf(id).forEach(row -> firstFailure.putIfAbsent(row, why));
    }

    /** The graded method that a case belongs to, or all those inside a class. */
    private Stream<TestIdentifier> rowsOf(TestIdentifier id) {
        return graded.keySet().stream()
                .filter(row -> id.getUniqueIdObject().hasPrefix(row.getUniqueIdObject())
                        || row.getUniqueIdObject().hasPrefix(id.getUniqueIdObject()));
    }

    static Optional<Method> gradedMethodOf(Optional<TestSource> test) {
        return test.orElse(null) instanceof MethodSource source
                ? Optional.of(source.getJavaMethod()).filter(method -> method.isAnnotationPresent(GradedTest.class))
                : Optional.empty();
    }

    private void collect(TestIdentifier id) {
        GradedTest annotation = gradedMethodOf(id.getSource())
                .map(method -> method.getAnnotation(GradedTest.class))
                .orElse(null);
        if (annotation == null) {
            plan.getChildren(id).forEach(this::collect);
            return;
        }
        Set<TestTag> tags = new LinkedHashSet<>(plan.getParent(id).orElseThrow().getTags());
        tags.addAll(id.getTags());
        if (tags.isEmpty()) {
            throw new ToolException("the graded test " + id.getDisplayName() + " has no @Tag to name its section");
        }
        graded.put(
                id,
                new TestInfo(
                        annotation.number(),
                        annotation.name().isEmpty() ? id.getDisplayName() : annotation.name(),
                        tags.stream().map(TestTag::getName).toList(),
                        annotation.max_score(),
                        annotation.visibility(),
                        annotation.suppress_output() ? 0 : annotation.max_output_length()));
    }
}
