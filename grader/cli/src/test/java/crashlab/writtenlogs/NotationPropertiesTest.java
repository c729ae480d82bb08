package crashlab.writtenlogs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.document.Document;
import crashlab.replay.method.RecordType;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.LogStyle;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A random log, printed in any notation with any decoration, gives its own answer or a refusal. */
class NotationPropertiesTest {
    private static final LogReader READER = new LogReader(Fixtures.CATALOG);
    private static final List<String> KEYS =
            List.of("transactions", "dirtyPages", "redone", "undone", "losers", "appended", "items", "oldestRead");

    private static final List<String> TITLES = List.of(
            "",
            "Exercise 3 (10 points)",
            "# Recovery",
            "Consider the log of T1 and T2 below.",
            "\\textbf{Homework}",
            "Write ahead logging");
    private static final List<String> CRASHES = List.of(
            "",
            "CRASH",
            "!!! C R A S H !!!",
            "<-- power fails here",
            "| X - crash | |",
            "**System failure**",
            "What does the restart do?");
    private static final List<UnaryOperator<String>> DECORATIONS = List.of(
            line -> line.replaceAll("\\b([TP])(\\d+)\\b", "\\$$1_{$2}\\$"),
            line -> line.replaceAll("\\b([TP])(\\d)\\b", "$1<sub>$2</sub>"),
            line -> line.replace("T1", "T₁").replace("T2", "t2"),
            line -> line.replaceAll("\\b(UPDATE|COMMIT|commit|START)\\b", "**$1**"),
            line -> line.replaceAll("\\b(CLR|ABORT|abort)\\b", "\\\\texttt{$1}"),
            line -> line.replace(" ", "\u00a0"),
            line -> line.replace(", ", ","),
            line -> line.replaceAll("<(?!/?sub)", "⟨").replaceAll("(?<!sub|^)>", "⟩"),
            line -> line.replace("<", "&lt;").replace(">", "&gt;"),
            line -> line.replaceFirst("^ *(\\d+) +", "LSN $1: "),
            line -> line.replaceFirst("^ *(\\d+) +(.*)", "$1. `$2`"),
            line -> line.startsWith("|") || line.isBlank() ? line : "> " + line,
            line -> line.startsWith("|")
                    ? line.substring(1, line.length() - 1).replace("&nbsp;", "").replace('|', '\t')
                    : line,
            line -> line.startsWith("|-")
                    ? "\\hline"
                    : line.startsWith("|")
                            ? line.substring(1, line.length() - 1)
                                            .replace("&nbsp;", "")
                                            .replace('|', '&') + "\\\\"
                            : line,
            line -> line + "\n",
            line -> line.toLowerCase(Locale.ROOT));

    @Property(tries = 1_500, seed = "15")
    void aDecoratedLogGivesTheSameAnswerOrARefusal(@ForAll @IntRange(max = 1_000_000) int seed) {
        Random random = new Random(seed * 7919L);
        WrittenLog log = pick(RandomLogs.of(pick(Fixtures.methods(), random)), random);
        Document listing = listing(log, pick(LogStyle.names(log.method()), random));
        String text = random.nextBoolean() ? listing.markdown() : listing.plainText();
        for (int count = random.nextInt(4); count > 0; count--) {
            text = text.lines().map(pick(DECORATIONS, random)).collect(joining("\n"));
        }
        text = pick(TITLES, random) + "\n" + diskLines(log) + text + "\n" + pick(CRASHES, random);

        WrittenLog read = readOrNull(text, log);

        Statistics.collect(read == null ? "refused" : "read");
        Statistics.coverage(cases -> cases.check("read").percentage(share -> share > 90));
        if (read != null) {
            assertThat(answer(read).toString())
                    .as(text)
                    .isEqualToIgnoringCase(answer(log).toString());
        }
    }

    @Test
    void everyNotationThatIsPrintedIsReadBack() {
        for (RecoveryMethod method : Fixtures.methods()) {
            for (String notation : LogStyle.names(method)) {
                for (WrittenLog log : RandomLogs.of(method)) {
                    String text = diskLines(log) + listing(log, notation).markdown();

                    assertThat(LogPrinter.print(READER.parse(text, method)))
                            .as(text)
                            .isEqualTo(LogPrinter.print(log));
                }
            }
        }
    }

    /** These are read and never printed. Each entry has a START, an UPDATE, a COMMIT and an ABORT. */
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            (start, T$n); ¦ (write, T$n, $item, $values); ¦ (commit, T$n); ¦ (abort, T$n);
            <START $n> ¦ <SETINT $n [file $item.tbl, block 0] 0 $values> ¦ <COMMIT $n> ¦ <ROLLBACK $n>
            <START, $n> ¦ <SETVAL, $n, $item, 0, 0, $values> ¦ <COMMIT, $n> ¦ <ROLLBACK, $n>
            T$n begins; ¦ T$n writes $item $values; ¦ T$n commits; ¦ T$n aborts;
            [T$n b] ¦ [T$n, R, $item] [T$n, W, $item, $values] ¦ [T$n c] ¦ [T$n a]
            """)
    void otherNotationsGiveTheSameValues(String start, String update, String commit, String abort) {
        Map<RecordType, String> forms = Map.of(
                RecordType.START, start, RecordType.UPDATE, update, RecordType.COMMIT, commit, RecordType.ABORT, abort);
        for (String method : List.of("undo-only", "redo-only", "undo-redo")) {
            for (WrittenLog whole : RandomLogs.of(Fixtures.method(method))) {
                WrittenLog log =
                        new WrittenLog(whole.method(), "", List.of(), whole.records(), List.of(), null, Set.of());
                String text = log.records().stream()
                        .map(record -> forms.containsKey(record.type())
                                ? filled(forms.get(record.type()), record)
                                : "\n" + LogPrinter.record(record) + "\n")
                        .collect(joining(" "));

                Map<String, Object> answer = answer(READER.parse(text, log.method()));

                assertThat(answer.get("items").toString().replace("_0_0", ""))
                        .as(text)
                        .isEqualTo(answer(log).get("items").toString());
                assertThat(answer.get("losers")).as(text).isEqualTo(answer(log).get("losers"));
            }
        }
    }

    private static String filled(String form, WrittenRecord record) {
        String text = form.replace("$n", record.txn().substring(1));
        return record.type() != RecordType.UPDATE
                ? text
                : text.replace("$item", record.item())
                        .replace(
                                "$values",
                                Stream.of(
                                                record.change().before(),
                                                record.change().after())
                                        .filter(Objects::nonNull)
                                        .collect(joining(", ")));
    }

    private static WrittenLog readOrNull(String text, WrittenLog log) {
        try {
            return READER.parse(text, log.method());
        } catch (InputException refusal) {
            return null;
        }
    }

    private static Document listing(WrittenLog log, String notation) {
        Document document = new Document();
        LogStyle.named(notation, log.method()).list(log, document);
        return document;
    }

    private static String diskLines(WrittenLog log) {
        return LogPrinter.print(log)
                .lines()
                .filter(line -> line.startsWith("disk"))
                .map(line -> line + "\n")
                .collect(joining());
    }

    private static Map<String, Object> answer(WrittenLog log) {
        Map<String, Object> facts =
                new TreeMap<>(RandomLogs.explain(log, ExplainOptions.DEFAULT).facts());
        facts.keySet().retainAll(KEYS);
        return facts;
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
