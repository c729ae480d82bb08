package crashlab.writtenlogs;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.document.OutputFormat;
import crashlab.methods.aries.Aries;
import crashlab.replay.explore.Reference;
import crashlab.replay.method.RecordType;
import crashlab.replay.report.FailureText;
import crashlab.replay.scenario.Scenario;
import crashlab.replay.text.InputException;
import crashlab.writtenlogs.explain.ExplainOptions;
import crashlab.writtenlogs.explain.Explained;
import crashlab.writtenlogs.explain.Explanations;
import crashlab.writtenlogs.family.LogFeature;
import crashlab.writtenlogs.generate.LogRequest;
import crashlab.writtenlogs.generate.LogSearch;
import crashlab.writtenlogs.generate.LogSource;
import crashlab.writtenlogs.notation.LogPrinter;
import crashlab.writtenlogs.notation.LogReader;
import crashlab.writtenlogs.notation.LogStyle;
import crashlab.writtenlogs.notation.WrittenLog;
import crashlab.writtenlogs.notation.WrittenRecord;
import crashlab.writtenlogs.restart.Conventions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class LogPropertiesIT {
    private static final LogReader READER = new LogReader(Fixtures.CATALOG);
    private static final List<String> OTHER_NOTATIONS = List.of(
            "Title\n00,05 begin_checkpoint, end_checkpoint\n10 update: T1 writes"
                    + " P5\n20 T1 abort\n30 CLR: Undo T1 LSN 10\nCRASH\n40 T1 end\n",
            "LSN,prevLSN,XID,type,page,item,old,new\n"
                    + "10,,T1,update,P1,a,\"1,5\",2\n20,10,T1,CLR,P1,a,,\n30,20,T1,commit,,,,\n",
            "algorithm aries\n50 START T3\n60 UPDATE T1 A 3 8 prev=20\n70 END_CHECKPOINT"
                    + " txns={T1:r:60, T2:a:30} dpt={A:20}\n80 CLR T2 B undoes=25 undoNext=5\n",
            "algorithm logical\ndisk a=5\n<START T1>\n<OPBEGIN, T1, O1>\n[T1 a 5 'x"
                    + " y']\n<checkpoint {T1}>\nOPEND T1 O1 undo=add(a,-5)\n<T1, a, 5>\n");
    private static final List<String> DEBRIS = List.of(
            "",
            " ",
            "\n",
            ",",
            "\"",
            "=",
            "<",
            ">",
            "{",
            "|",
            "#",
            "-",
            "?",
            "0",
            "5",
            "10",
            "20",
            "99999999999999999999",
            "T1",
            "T2",
            "P1",
            "CLR",
            "undo",
            "LSN",
            "prev=",
            "undoes=",
            "txns",
            "dpt",
            "CRASH",
            "START",
            "END",
            "disk",
            "checkpoint",
            "\0",
            "\uD800");

    private static WrittenLog generated(long seed) {
        LogSource<?> source =
                new LogSource<>(LogFamilies.of(Fixtures.ARIES.method(), Fixtures.CATALOG), Conventions.DEFAULT);
        List<LogFeature> all = source.features().all();
        List<String> features = List.of(all.get(Math.floorMod(seed, all.size())).name());
        return new LogSearch(source, LogRequest.of(source.features().named(features), null, null, null), seed)
                .next("")
                .log();
    }

    private static Explained explain(WrittenLog log, ExplainOptions options) {
        return new Inputs(Fixtures.CATALOG, options, null, null).explain("x", log);
    }

    @Property(tries = 40, seed = "1")
    void printingAndReadingRoundTripsEvenWithoutPointers(@ForAll long seed) {
        String text = LogPrinter.print(generated(seed));
        assertThat(LogPrinter.print(READER.parse(text, null))).isEqualTo(text);
        assertThat(LogPrinter.print(READER.parse(text.replaceAll(" (prev|undoes|undoNext)=\\S+", ""), null)))
                .isEqualTo(text);
    }

    @Provide
    Arbitrary<String> words() {
        return Arbitraries.oneOf(
                Arbitraries.strings()
                        .withChars("aZ09 <>\"'#=,:{}|\\?-_é中/")
                        .ofMinLength(1)
                        .ofMaxLength(6)
                        .filter(text -> !text.isBlank()),
                Arbitraries.of(
                        "undo",
                        "prev",
                        "old",
                        "null",
                        "-",
                        "?",
                        "-1",
                        "prevLSN",
                        "dpt",
                        "c",
                        "start",
                        "checkpoint",
                        "writes",
                        "page",
                        "LSN"));
    }

    @Property(tries = 500, seed = "2")
    void anyNameAndValueRoundTrips(@ForAll("words") String name, @ForAll("words") String value) {
        String quoted = "\"" + name.replace("\"", "\"\"") + "\"";
        String text =
                "UPDATE %1$s %1$s %1$s 1 %2$s\nEND_CHECKPOINT\nCLR %1$s\n".formatted(quoted, LogPrinter.word(value));
        WrittenLog log = READER.parse(text, Fixtures.ARIES.method());
        assertThat(log.records().get(0).change().item()).isEqualTo(name);
        assertThat(log.records().get(0).change().after()).isEqualTo(value);
        assertThat(READER.parse(LogPrinter.print(log).replace("algorithm aries\n", ""), Fixtures.ARIES.method())
                        .records())
                .isEqualTo(log.records());
    }

    @Property(tries = 40, seed = "3")
    void damagedTextIsExplainedOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> texts = new ArrayList<>(OTHER_NOTATIONS);
        texts.add(LogPrinter.print(generated(seed)));
        int refused = 0;
        for (int round = 0; round < 150; round++) {
            String text = damaged(texts.get(round % texts.size()), random);
            try {
                Explained answer = explain(READER.parse(text, null), ExplainOptions.DEFAULT);
                assertThat(OutputFormat.values()[random.nextInt(5)].print(new Explanations(List.of(answer))))
                        .isNotEmpty();
            } catch (InputException expected) {
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("crashed on:\n" + text, e);
            }
        }
        assertThat(refused).isBetween(1, 149);
    }

    private static String damaged(String text, Random random) {
        boolean byLine = random.nextInt(4) == 0;
        List<String> parts = new ArrayList<>(List.of(text.split(byLine ? "(?<=\n)" : "\\b", -1)));
        for (int cuts = 1 + random.nextInt(2); cuts > 0; cuts--) {
            String debris = random.nextBoolean()
                    ? parts.get(random.nextInt(parts.size()))
                    : byLine ? "" : DEBRIS.get(random.nextInt(DEBRIS.size()));
            parts.set(random.nextInt(parts.size()), debris);
        }
        return String.join("", parts);
    }

    /** The truth is a plain map of the committed writes that were not rolled back. */
    @Property(tries = 40, seed = "4")
    void recoveryLeavesExactlyTheCommittedValues(
            @ForAll long seed, @ForAll boolean loserAbort, @ForAll Conventions.WinnerEnd winnerEnd) {
        WrittenLog log = generated(seed);
        Map<String, Object> truth = new HashMap<>();
        for (WrittenRecord update : log.records()) {
            if (update.type() == RecordType.UPDATE) {
                String item = update.change().page() + "." + update.change().item();
                boolean committed = log.records().stream()
                        .anyMatch(
                                it -> it.type() == RecordType.COMMIT && it.txn().equals(update.txn()));
                boolean undone = log.records().stream()
                        .anyMatch(it -> it.type() == RecordType.CLR
                                && it.change().undoes().equals(update.lsn()));
                truth.put(
                        item,
                        committed && !undone ? Long.valueOf(update.change().after()) : truth.getOrDefault(item, 0L));
            }
        }
        ExplainOptions options =
                new ExplainOptions(new Conventions(loserAbort, winnerEnd, 3), List.of(1, 1), LogStyle.OWN);
        Map<String, Object> facts = explain(log, options).explanation().facts();
        assertThat(facts).containsEntry("items", truth).containsEntry("unfinished", List.of());
        assertThat(facts.get("undone"))
                .isEqualTo(explain(log, ExplainOptions.DEFAULT)
                        .explanation()
                        .facts()
                        .get("undone"));
    }

    @Property(tries = 40, seed = "5")
    void everyGeneratedLogMakesTestsThatTheReferencePasses(@ForAll long seed) {
        List<Scenario> tests = LogTests.from(LogPrinter.print(generated(seed)), Fixtures.ARIES, Fixtures.CATALOG);
        assertThat(Reference.explorer(new Aries()).explore(tests).map(FailureText::full))
                .isEmpty();
        assertThat(tests)
                .hasSize(3)
                .allSatisfy(test -> assertThat(Scenario.parse(test.toString())).hasToString(test.toString()));
    }
}
