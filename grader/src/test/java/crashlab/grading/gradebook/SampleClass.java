package crashlab.grading.gradebook;

import crashlab.Fixtures;
import crashlab.grading.audit.BugBank;
import crashlab.grading.audit.KnownSolution;
import crashlab.grading.packaging.Archives;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes a made-up class from the bug bank, as a Canvas download. The arguments are the zip and a count. */
public final class SampleClass {
    private SampleClass() {}

    public static void main(String[] arguments) throws IOException {
        List<KnownSolution> bank = BugBank.of(Fixtures.ARIES);
        SortedMap<String, byte[]> download = new TreeMap<>();
        for (int index = 0; index < Integer.parseInt(arguments[1]); index++) {
            KnownSolution solution = bank.get(index % bank.size());
            download.put(
                    solution.name().replace("-", "") + "_" + (1000 + index) + "_1_submission.zip",
                    Archives.zip(solution.upload().files()));
        }
        Files.write(Path.of(arguments[0]), Archives.zip(download));
    }
}
