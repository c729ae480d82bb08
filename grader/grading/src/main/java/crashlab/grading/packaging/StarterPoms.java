package crashlab.grading.packaging;

import static java.util.stream.Collectors.joining;

import crashlab.grading.bundled.BundledFiles;
import crashlab.grading.grade.GradeOptions;
import crashlab.grading.grade.Rubric;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.CRC32;

/** The three POMs of a starter, from their templates. */
final class StarterPoms {
    private StarterPoms() {}

    /** By their paths in the starter. */
    static Map<String, byte[]> of(GradeOptions options) {
        String assignment = options.assignment().name();
        GradeOptions usual = GradeOptions.defaults(options.catalog(), options.assignment());
        String dropped = Rubric.sections(usual).keySet().stream()
                .filter(section -> options.scheme().drops(section) && !section.equals(Rubric.SCENARIOS))
                .collect(joining(","));
        String version = BundledFiles.version() + "-" + engineChecksum();
        boolean style = Rubric.grades(Rubric.STYLE, options);
        Map<String, Object> values =
                Map.of("version", version, "assignment", assignment, "style", style, "dropped", dropped);
        return Map.ofEntries(
                Map.entry("pom.xml", Template.ofStarter("project-pom.xml", values)),
                Map.entry("engine/pom.xml", Template.ofStarter("engine-pom.xml", values)),
                Map.entry(assignment + "/pom.xml", Template.ofStarter("assignment-pom.xml", values)));
    }

    /** In the version, it keeps Maven from taking an engine that an earlier starter has installed. */
    private static String engineChecksum() {
        CRC32 checksum = new CRC32();
        BundledFiles.filesUnder("skeleton/engine/").values().forEach(checksum::update);
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
