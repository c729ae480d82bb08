package crashlab.grading.submission;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;

/** Picks among the files that declare one class: the latest that is not the starter's. */
final class Copies {
    private static final Pattern BUILD_OUTPUT = Pattern.compile("(?s)(.*/)?(target|build|out|bin)/.*");
    private static final Pattern SET_ASIDE =
            Pattern.compile("(?i)(?<![a-z])(old|older|bak|backup|orig|original|previous|stale|draft)(?![a-z])");
    private static final Pattern VERSION = Pattern.compile("(?i)(?:^|[-_ (./]|v|attempt|try|version)(\\d{1,18})");
    // Files that were copied or unpacked together get times that differ by chance.
    private static final long SAME_TIME_MILLIS = 60_000;
    private static final int MAX_NAMED = 3;
    private static final int MANY = 5;

    private final List<SourceFile> all;
    private List<SourceFile> left;
    private String reason = "";

    /** {@code stubs} is how many the starter's file of this class has. */
    Copies(List<SourceFile> copies, Upload upload, long stubs) {
        left = copies;
        prefer(file -> !BUILD_OUTPUT.matcher(file.path()).matches(), "");
        all = left;
        prefer(file -> stubs == 0 || file.stubs() < stubs, "it is not the untouched starter");
        preferMost(file -> upload.ageOf(file.path()).upload(), 0, "it was uploaded last");
        prefer(file -> !SET_ASIDE.matcher(file.path()).find(), "the other's name marks it as old");
        preferMost(file -> upload.ageOf(file.path()).modified(), SAME_TIME_MILLIS, "it was changed last");
        long[] highest = left.stream().map(Copies::version).max(Arrays::compare).orElseThrow();
        prefer(file -> Arrays.equals(version(file), highest), "its name has the highest number");
        prefer(file -> file.fileName().equals(file.typeName() + ".java"), "it has the proper name");
        prefer(
                file -> file.path().endsWith("src/main/java/" + file.className().replace('.', '/') + ".java"),
                "it is in the proper folder");
        preferMost(file -> -file.stubs(), 0, "it has the fewest stubs left");
    }

    SourceFile chosen() {
        return left.stream()
                .min(Comparator.comparing(file -> file.path().length()))
                .orElseThrow();
    }

    /** What to tell the student and the staff, if the copies differ. */
    Optional<String> warning() {
        List<String> ignored = all.stream()
                .filter(file -> !file.text().equals(chosen().text()))
                .map(SourceFile::path)
                .toList();
        String several = all.size() >= MANY ? " Is this the work of several students?" : "";
        if (ignored.isEmpty()) {
            return Optional.of("There are " + all.size() + " equal copies of " + chosen().fileName() + "." + several)
                    .filter(unused -> !several.isEmpty());
        }
        return Optional.of(chosen().path() + " was graded, as "
                + (differ(left) ? "nothing shows which copy of its class is the latest" : reason) + ". "
                + ignored.stream().limit(MAX_NAMED).collect(joining(", "))
                + (ignored.size() > MAX_NAMED ? " and " + (ignored.size() - MAX_NAMED) + " more" : "")
                + (ignored.size() == 1 ? " was ignored." : " were ignored.")
                + several);
    }

    private void preferMost(ToLongFunction<SourceFile> measure, long slack, String why) {
        long most = left.stream().mapToLong(measure).max().orElseThrow();
        prefer(file -> measure.applyAsLong(file) >= most - slack, why);
    }

    private void prefer(Predicate<SourceFile> better, String why) {
        List<SourceFile> kept = left.stream().filter(better).toList();
        if (!kept.isEmpty()) {
            reason = differ(left) && !differ(kept) ? why : reason;
            left = kept;
        }
    }

    private static boolean differ(List<SourceFile> files) {
        return files.stream().anyMatch(file -> !file.text().equals(files.get(0).text()));
    }

    private static long[] version(SourceFile file) {
        return VERSION.matcher(file.path())
                .results()
                .mapToLong(found -> Long.parseLong(found.group(1)))
                .toArray();
    }
}
