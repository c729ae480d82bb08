package crashlab.grading.submission;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import crashlab.grading.bundled.BundledFiles;
import crashlab.replay.text.TextFiles;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Knows the kit's own source files, as this release or an earlier one has handed them out. */
final class KitSources {
    private static final Set<String> CHECKSUMS = Stream.concat(
                    BundledFiles.filesUnder("skeleton/").values().stream()
                            .map(content -> checksum(TextFiles.decode(content))),
                    TextFiles.decode(TextFiles.resource(KitSources.class, "released-sources.txt"))
                            .lines()
                            .filter(line -> !line.startsWith("#"))
                            .flatMap(line -> Stream.of(line.split(" ", -1))))
            .collect(toSet());

    private KitSources() {}

    static boolean isUnedited(SourceFile file) {
        return CHECKSUMS.contains(checksum(file.text()));
    }

    static String checksum(String text) {
        CRC32 checksum = new CRC32();
        checksum.update(text.strip().getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
