package crashlab.grader.gradebook;

import crashlab.grader.audit.Bank;
import crashlab.grader.audit.Specimen;
import crashlab.grader.pack.Archives;
import crashlab.replay.algorithm.Algorithms;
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
        List<Specimen> bank = Bank.of(Algorithms.named("aries"));
        SortedMap<String, byte[]> download = new TreeMap<>();
        for (int index = 0; index < Integer.parseInt(arguments[1]); index++) {
            Specimen specimen = bank.get(index % bank.size());
            download.put(
                    specimen.name().replace("-", "") + "_" + (1000 + index) + "_1_submission.zip",
                    Archives.zip(specimen.upload().files()));
        }
        Files.write(Path.of(arguments[0]), Archives.zip(download));
    }
}
