package crashlab.download;

import crashlab.archive.ArchiveFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A folder or an archive for each student, named after them. One who has both, or {@code bob (1).zip} too, has one
 * submission.
 */
record FolderLayout(Map<String, Path> entries) implements Layout {
    private static final Pattern ARCHIVE = Pattern.compile("(?s)(.+?)(?: \\((\\d{1,3})\\))?" + ArchiveFiles.ENDING);

    @Override
    public String title() {
        return "a folder of submissions";
    }

    @Override
    public Optional<NamedFile> read(String name) {
        if (Optional.ofNullable(entries.get(name)).filter(Files::isDirectory).isPresent()) {
            return Optional.of(new NamedFile(name, Student.named(name), 0, ""));
        }
        return Optional.of(ARCHIVE.matcher(name)).filter(Matcher::matches).map(found -> {
            String student = found.group(1);
            String key = entries.containsKey(student)
                    ? student
                    : entries.containsKey(student + ".zip") ? student + ".zip" : name;
            return new NamedFile(
                    key, Student.named(student), found.group(2) == null ? 0 : Long.parseLong(found.group(2)), name);
        });
    }
}
