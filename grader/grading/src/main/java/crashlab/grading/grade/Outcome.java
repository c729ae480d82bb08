package crashlab.grading.grade;

import org.jspecify.annotations.Nullable;

/** How a graded test ended. {@code thrown} is null if it passed. */
record Outcome(TestInfo test, @Nullable Throwable thrown, String remark) {}
