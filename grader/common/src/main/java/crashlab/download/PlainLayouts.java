package crashlab.download;

import crashlab.roster.IdKind;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The layouts in which each name can be read by itself. */
enum PlainLayouts implements Layout {
    /** {@code 10001-500001 - Ada Example - Oct 10, 2025 1130 PM}, as a folder or in front of a file's name. */
    BRIGHTSPACE(
            "a Brightspace download",
            "(?s)(?<id>\\d+)-\\d+ - (?<name>.+?) ?- (?<time>(?:(?! - ).)*\\d{4}(?:(?! - ).)*)(?: - (?<file>.+))?") {
        @Override
        NamedFile read(Matcher found) {
            Optional<LocalDateTime> time = timeOf(found.group("time"));
            return new NamedFile(
                    found.group("name") + "_" + found.group("id"),
                    new Student(found.group("name"), IdKind.INTERNAL, found.group("id"), ""),
                    false,
                    time.map(known -> known.toEpochSecond(ZoneOffset.UTC)).orElse(0L),
                    time.map(Temporal.class::cast),
                    Optional.ofNullable(found.group("file")).orElse(""),
                    time.isPresent() ? List.of() : List.of("the time '" + found.group("time") + "' cannot be read"));
        }
    },
    /** {@code jdoe@example.edu_2_handin.zip}. */
    AUTOLAB("an Autolab download", "(?s)(?<email>[^@]+@[^_@]+)_(?<version>\\d{1,9})_(?<file>.+)") {
        @Override
        NamedFile read(Matcher found) {
            String email = found.group("email");
            return new NamedFile(
                    email,
                    new Student(email, IdKind.NONE, "", email),
                    Long.parseLong(found.group("version")),
                    found.group("file"));
        }
    };

    private final String title;
    private final Pattern pattern;

    PlainLayouts(String title, String pattern) {
        this.title = title;
        this.pattern = Pattern.compile(pattern);
    }

    abstract NamedFile read(Matcher found);

    @Override
    public Optional<NamedFile> read(String name) {
        return Optional.of(pattern.matcher(name)).filter(Matcher::matches).map(this::read);
    }

    @Override
    public String title() {
        return title;
    }

    private static Optional<LocalDateTime> timeOf(String text) {
        // The colon is left out of the time, and so may be the hour's leading zero.
        String spelt = text.replaceAll("[\\p{Z},.]+", " ")
                .replace("Sept ", "Sep ")
                .strip()
                .replaceFirst("(?i) (\\d{1,2})_?(\\d\\d)( [ap]m)?$", " $1:$2$3");
        return Stream.of("MMM d uuuu", "MMMM d uuuu", "d MMM uuuu", "d MMMM uuuu")
                .flatMap(date -> Stream.of(date + " h:mm a", date + " H:mm"))
                .flatMap(form -> parsed(spelt, form))
                .findFirst();
    }

    private static Stream<LocalDateTime> parsed(String text, String form) {
        DateTimeFormatter format = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(form)
                .toFormatter(Locale.US);
        try {
            return Stream.of(LocalDateTime.parse(text, format));
        } catch (DateTimeParseException notInThisForm) {
            return Stream.empty();
        }
    }
}
