package crashlab.download;

import crashlab.replay.text.InputException;
import crashlab.replay.text.TextFiles;
import crashlab.roster.IdKind;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * {@code Lab 5_jdoe_attempt_2026-10-02-21-30-05_work.zip}, beside a receipt that ends in {@code .txt}. Both the title
 * and the username can hold underscores.
 */
final class BlackboardLayout implements Layout {
    private static final Pattern NAME = Pattern.compile(
            "(?s)(?<head>.+?_.+?)_attempt_(?<time>\\d{4}(?:-\\d\\d){5})(?:_(?<file>.+)|(?<receipt>\\.txt))");
    private static final Pattern OWNER =
            Pattern.compile("[^:\n]*: *(?<name>[^\n]*?) *\\((?<login>[^()\n]+)\\) *(\n|$)");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd-HH-mm-ss");
    private static final int MAX_RECEIPT_BYTES = 1 << 20;

    private final Map<String, Student> byReceipt = new HashMap<>();
    private final Set<String> logins;
    private final String title;

    /** {@code logins} are those of the roster. */
    BlackboardLayout(SortedMap<String, Path> entries, Set<String> logins) {
        this.logins = logins;
        Set<String> heads = new TreeSet<>();
        entries.forEach((name, path) -> Optional.of(NAME.matcher(name))
                .filter(Matcher::matches)
                .ifPresent(found -> {
                    heads.add(found.group("head"));
                    if (found.group("receipt") != null) {
                        readReceipt(found.group("head"), path);
                    }
                }));
        String shared = StringUtils.getCommonPrefix(heads.toArray(String[]::new));
        title = shared.substring(0, shared.lastIndexOf('_') + 1);
    }

    @Override
    public String title() {
        return "a Blackboard download";
    }

    @Override
    public Optional<NamedFile> read(String name) {
        Matcher found = NAME.matcher(name);
        if (!found.matches()) {
            return Optional.empty();
        }
        try {
            LocalDateTime time = LocalDateTime.parse(found.group("time"), TIME);
            Student student = byReceipt.getOrDefault(found.group("head"), guess(found.group("head")));
            return Optional.of(new NamedFile(
                    student.id(),
                    student,
                    false,
                    time.toEpochSecond(ZoneOffset.UTC),
                    Optional.of(time),
                    found.group("file") == null ? name : found.group("file"),
                    List.of()));
        } catch (DateTimeParseException noTime) {
            return Optional.empty();
        }
    }

    /** The title is what all names begin with, unless the usernames begin alike too, as the roster may show. */
    private Student guess(String head) {
        int start = title.isEmpty() ? head.lastIndexOf('_') + 1 : title.length();
        for (int at = head.indexOf('_') + 1; at > 0 && at < start; at = head.indexOf('_', at) + 1) {
            start = logins.contains(head.substring(at)) ? at : start;
        }
        return new Student(head.substring(start), IdKind.LOGIN, head.substring(start), "");
    }

    private void readReceipt(String head, Path receipt) {
        try {
            Matcher owner = OWNER.matcher(TextFiles.read(receipt, MAX_RECEIPT_BYTES));
            if (owner.lookingAt() && head.endsWith("_" + owner.group("login"))) {
                byReceipt.put(head, new Student(owner.group("name"), IdKind.LOGIN, owner.group("login"), ""));
            }
        } catch (InputException unreadable) {
            // The file's name has the username too.
            byReceipt.remove(head);
        }
    }
}
