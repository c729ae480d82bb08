package crashlab.writtenlogs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import crashlab.Cli;
import crashlab.Fixtures;
import crashlab.grading.packaging.Handout;
import crashlab.replay.assignment.Assignment;
import crashlab.replay.method.RecoveryMethod;
import crashlab.replay.scenario.Scenario;
import crashlab.tools.PublicScenarios;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What Crashlab prints about a log can be pasted back. */
class OwnOutputTest {
    @TempDir
    Path folder;

    @Test
    void eachHandoutsExampleHasTheLosersOfItsScenario() {
        for (Assignment assignment : Fixtures.CATALOG.assignments()) {
            String log =
                    Fixtures.logsIn(Handout.of(Fixtures.defaults(assignment))).get(0);
            Set<String> losers = new TreeSet<>();
            Pattern.compile("(UPDATE|COMMIT|ABORT) (T\\d)")
                    .matcher(log)
                    .results()
                    .forEach(record -> {
                        boolean finishes = record.group(1).equals("COMMIT")
                                || (record.group(1).equals("ABORT")
                                        && !assignment.method().logsEnd());
                        if (finishes) {
                            losers.remove(record.group(2));
                        } else {
                            losers.add(record.group(2));
                        }
                    });

            assertThat(Explain.texts(Explain.of(folder, log, "--algorithm=" + assignment.name())
                            .get("losers")))
                    .as(log)
                    .containsExactlyInAnyOrderElementsOf(losers);
        }
    }

    @Test
    void slottedPagesAreUndoneAsTheirHandoutSays() {
        String handout = Handout.of(Fixtures.defaults(Fixtures.CATALOG.named("logical")));

        JsonNode answer = Explain.of(folder, Fixtures.logsIn(handout).get(0));

        assertThat(answer.get("appended"))
                .hasSize(5)
                .allSatisfy(record -> assertThat(handout)
                        .contains(record.get("lsn") + " " + record.get("record").asText()));
    }

    @Test
    void aReportsLogIsReadWithItsDiskAndItsMaster() {
        JsonNode answer = Explain.of(folder, """
                The log:
                      0 UPDATE T1 P1 @0 0x0000 0x0102 prev=-
                     40 BEGIN_CHECKPOINT
                     50 END_CHECKPOINT txns={T1:running:0} dpt={P1:0}
                     90 BEGIN_CHECKPOINT
                    100 END_CHECKPOINT txns={T1:running:0} dpt={P1:0}
                  ----- crash: in 'checkpoint end', after its disk operation 2 -----
                        (a torn record starts at offset 140; the device's size is 150)
                        (master 40)
                        (disk P1 pageLSN=0 @0=1 @1=2)
                        (given txns={T1:aborting:0})
                """);

        assertThat(answer.get("checkpoint").asInt()).isEqualTo(40);
        assertThat(answer.get("redone")).isEmpty();
        assertThat(answer.get("items")).hasToString("{\"P1.@0\":\"0x0000\"}");
    }

    @Test
    void bytesThatOverlapAreLeftOutOrRefused() {
        String log = "10 UPDATE T1 P1 @0 0x0000 0x0102\n20 UPDATE T1 P1 @1 2 3\n";

        assertThat(Explain.of(folder, log).get("undone")).hasToString("[20,10]");
        assertThat(Explain.run(folder, log, "--algorithm=undo-redo").refusal()).contains("line 2", "overlap");
    }

    @Test
    void aScenarioOfStepsIsRunUpToItsCrash() {
        for (RecoveryMethod method : Fixtures.methods()) {
            JsonNode answer = Explain.of(
                    folder,
                    "algorithm " + method + "\nT2 write P2 @0 6\nT1 write P1 @0 5\nT1 commit\ncrash\nrestart\n");

            assertThat(answer.get("losers")).as(method.name()).hasToString("[\"T2\"]");
            assertThat(answer.get("items")).as(method.name()).hasToString("{\"P1.@0\":5,\"P2.@0\":0}");
        }
    }

    @Test
    void everyPublicScenarioIsExplainedOrIsOfTheLogManager() {
        for (Assignment assignment : Fixtures.CATALOG.assignments()) {
            for (Scenario scenario : PublicScenarios.of(Fixtures.defaults(assignment))) {
                Cli run = Explain.run(folder, scenario.toString());

                assertThat(run.err())
                        .as(scenario.toString())
                        .matches(scenario.setup().test().equals("log") ? "(?s).*log manager.*" : "");
            }
        }
    }
}
