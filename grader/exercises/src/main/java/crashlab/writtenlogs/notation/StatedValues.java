package crashlab.writtenlogs.notation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads sentences and small tables that give initial values, or what the disk holds at the crash. */
final class StatedValues {
    private static final int LONGEST = 2_000;
    private static final String NAME = "\\p{L}[\\p{L}\\p{N}_.@]*+";
    private static final String VALUE = "-?[0-9]{1,3}(?:,[0-9]{3})++(?![0-9])|-?[0-9]++(?:\\.[0-9]++)?";
    private static final Pattern PAIR = Pattern.compile("(?<![\\p{L}\\p{N}])((?:" + NAME + " ?= ?)*" + NAME + ")"
            + "(?:(?: ?:?= ?|: ?| is | was )(" + VALUE + ")|(?: ?= ?)(" + NAME + "|'[^']*+'|\"[^\"]*+\"))");
    private static final Pattern RESPECTIVELY = Pattern.compile("((?:\\b\\p{Lu}\\w*+(?:,? and |, ?))++\\p{Lu}\\w*+)"
            + " (are|were|=|holds?|held|(?:start|begin)(?:ed)? (?:with|at))"
            + " (?:initially )?((?:\\$?-?[0-9]++(?:,? and |, ))++\\$?-?[0-9]++)");
    private static final Pattern ROW = Pattern.compile("[| ]*+(" + NAME + ")[|,; ]++(" + VALUE + ")[|,; ]*+");
    private static final Pattern INITIAL =
            Pattern.compile("(?i)\\b(?:initial|init\\b|start|begin|original|inizial|inicial|anfang)|before (?:the"
                    + " )?(?:log|first|any|trans|exec)");
    private static final Pattern AT_THE_CRASH =
            Pattern.compile("(?i)\\bdisk\\b|^(?=.*\\b(?:database|db)\\b).*\\b(?:crash|failure)");
    private static final Pattern OF_ANOTHER_TIME =
            Pattern.compile("(?i)\\b(?:final|answer|solution|recovery|buffer|memory|cache|"
                    + "checkpoint|if|lsn|pagelsn|prevlsn|format)\\b|\\?");
    private static final Pattern PAGE_LSN = Pattern.compile("(?i)page[ _-]?lsn");
    private static final Set<String> FILLERS =
            Set.of(("the of on disk has have had is was are were and at crash time page pages pagelsn pagelsns lsn with"
                            + " stored its value values note assume that suppose stable storage ondisk after contents"
                            + " state in")
                    .split(" ", -1));

    /** An item's value before the first record. */
    record Initial(int line, Token name, String value) {}

    final List<Initial> initial = new ArrayList<>();

    private final List<SettingLines.DiskWords> disk;
    private final List<String> notes;
    private String heading = "";
    private boolean inPageTable;
    private List<Token> columns = List.of();

    StatedValues(List<SettingLines.DiskWords> disk, List<String> notes) {
        this.disk = disk;
        this.notes = notes;
    }

    /** Tells it a line that it did not read, which may say what the next ones are. */
    void pass(String text) {
        List<Token> words = Prose.words(text);
        boolean header = words.stream()
                .allMatch(word -> word.is("item", "data", "element", "object", "value", "values")
                        || word.text().length() == 1);
        columns = words.stream().allMatch(word -> word.text().matches("\\p{L}[0-9]?")) ? words : List.of();
        heading = header ? heading : text;
        inPageTable &= header;
    }

    /** {@code above} says that no record has come yet. */
    boolean reads(int line, String text, boolean above) {
        if (text.length() > LONGEST) {
            return false;
        } else if (PAGE_LSN.matcher(text).find() || inPageTable) {
            return readsPageLsns(line, text);
        }
        Map<String, String> values = new LinkedHashMap<>();
        String rest = take(text, values);
        String context = rest.matches(".*\\p{L}{4}.*")
                        && (INITIAL.matcher(rest).find()
                                || AT_THE_CRASH.matcher(rest).find())
                ? rest
                : heading + " " + rest;
        boolean first = INITIAL.matcher(context).find();
        boolean onDisk = AT_THE_CRASH.matcher(context).find();
        boolean bare = rest.replaceAll("(?i)\\b(?:and|assume|suppose|that|with|values?|let)\\b", "")
                .matches("\\P{L}*+");
        if (values.isEmpty()
                || Prose.hasNumber(rest)
                || OF_ANOTHER_TIME.matcher(first || onDisk ? rest : context).find()
                || Prose.subjectOf(rest + " 0", Set.of()).isPresent()
                || (first
                        && onDisk
                        && context.matches("(?i).*\\b(?:crash|failure).*")
                        && !context.matches("(?i).*initial.*"))
                || !(first || onDisk || (above && bare))) {
            return false;
        }
        if (onDisk && !first) {
            List<Token> words = new ArrayList<>();
            values.forEach((name, value) -> Collections.addAll(words, Token.of(name), Token.of("="), Token.of(value)));
            disk.add(new SettingLines.DiskWords(line, words));
        } else {
            values.forEach((name, value) -> initial.add(new Initial(line, Token.of(name), value)));
        }
        notes.add("Line " + line + " is read as "
                + (onDisk && !first ? "what the disk holds at the crash." : "the values before the first record."));
        return true;
    }

    /** Puts the text's values into the map, and returns the rest of the text. */
    private String take(String text, Map<String, String> values) {
        List<Token> cells = Prose.words(text);
        Matcher row = ROW.matcher(text);
        if (cells.size() > 1 && cells.size() == columns.size() && cells.stream().noneMatch(Token::isWord)) {
            IntStream.range(0, cells.size())
                    .forEach(index -> values.put(
                            columns.get(index).text(), cells.get(index).text()));
            columns = List.of();
            return "";
        } else if (row.matches()
                && (INITIAL.matcher(heading).find()
                        || AT_THE_CRASH.matcher(heading).find())) {
            values.put(row.group(1), row.group(2).replace(",", ""));
            return "";
        }
        String rest = RESPECTIVELY.matcher(text).replaceAll(lists -> {
            String[] names = lists.group(1).split(",? and |, ?", -1);
            String[] numbers = lists.group(3).replace("$", "").split(",? and |, ", -1);
            IntStream.range(0, names.length == numbers.length ? names.length : 0)
                    .forEach(index -> values.put(names[index], numbers[index]));
            return names.length != numbers.length
                    ? "$0"
                    : INITIAL.matcher(lists.group()).find() ? "initially" : "";
        });
        return PAIR.matcher(rest).replaceAll(pair -> {
            if (!pair.group().contains("=")
                    && pair.group(1).matches("\\p{L}{4,}")
                    && heading.isEmpty()
                    && !INITIAL.matcher(text).find()) {
                return "$0";
            }
            String value = pair.group(2) == null
                    ? pair.group(3).replaceAll("^['\"]|['\".]$", "")
                    : pair.group(2).replace(",", "");
            Stream.of(pair.group(1).split(" ?= ?", -1)).forEach(name -> values.put(name, value));
            return "";
        });
    }

    /** Each page is followed by its pageLSN, and perhaps by values. Any other word may change the sense. */
    private boolean readsPageLsns(int line, String text) {
        List<Token> words = Prose.words(text).stream()
                .filter(word -> !FILLERS.contains(word.key()) && !word.is("pageid", "id"))
                .toList();
        boolean onlyHeading =
                words.isEmpty() || (PAGE_LSN.matcher(text).find() && !Prose.hasDigit(text) && text.endsWith(":"));
        if (OF_ANOTHER_TIME
                        .matcher(heading.replaceAll("(?i)(?:page[ _-]?)?lsn", ""))
                        .find()
                && (onlyHeading || inPageTable)) {
            return false;
        } else if (onlyHeading) {
            inPageTable = !text.matches("(?i).*\\b(?:buffer|memory|recovery|final)\\b.*");
            return inPageTable;
        }
        List<SettingLines.DiskWords> lines = new ArrayList<>();
        for (int at = 0; at < words.size(); ) {
            int lsn = at + 1 < words.size() && words.get(at + 1).is("=") ? at + 2 : at + 1;
            if (lsn >= words.size()
                    || !words.get(at).folded().matches("(?i)p_?[0-9]+|\\p{L}{1,2}")
                    || !(words.get(lsn).isLsn() || words.get(lsn).isNull())) {
                inPageTable = false;
                return false;
            }
            List<Token> own =
                    new ArrayList<>(List.of(words.get(at), Token.of("pageLSN"), Token.of("="), words.get(lsn)));
            for (at = lsn + 1;
                    at + 2 < words.size()
                            && words.get(at + 1).is("=")
                            && !words.get(at).looksLikePage()
                            && words.get(lsn - 1).looksLikePage();
                    at += 3) {
                own.addAll(words.subList(at, at + 3));
            }
            lines.add(new SettingLines.DiskWords(line, own));
        }
        disk.addAll(lines);
        notes.add("Line " + line + " is read as what the disk holds at the crash.");
        return true;
    }
}
