package crashlab.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs after PIT, in the mutation profile: the mutants that live must be exactly those listed as equivalent. */
class MutationReportCheck {
    @Test
    void everySurvivorIsListedWithAReason() throws IOException {
        List<String[]> mutants = Files.readAllLines(Path.of("target/pit-reports/mutations.csv")).stream()
                .map(line -> line.split(","))
                .toList();
        List<String> survivors = mutants.stream()
                .filter(row -> List.of("SURVIVED", "NO_COVERAGE").contains(row[5]))
                .map(row -> row[1].replaceAll(".*\\.", "") + "." + row[3] + " " + row[2].replaceAll(".*\\.", ""))
                .toList();
        List<String> listed = Files.readAllLines(Path.of("equivalent-mutants.txt")).stream()
                .filter(line -> line.matches("[^#].*: .+"))
                .map(line -> line.substring(0, line.indexOf(':')))
                .toList();

        assertThat(mutants).hasSizeGreaterThan(survivors.size());
        assertThat(survivors).containsExactlyInAnyOrderElementsOf(listed);
    }
}
