package crashlab.audit;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.Fixtures;
import crashlab.grading.submission.Upload;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class AuditTest {
    private static final Audit AUDIT = new Audit(
            Fixtures.ARIES,
            List.of(1L),
            List.of(
                    bug("undo", "undo-once", Map.of("undo", Set.of("undo-once"))),
                    bug("redo", "redo-start", Map.of("crash", Set.of("redo-set"))),
                    bug("early-opening", "relock", Map.of("early-opening", Set.of("relock", "locks")))),
            false);

    @Test
    void aWholeBankMustBreakEveryRuleInAPublicTest() {
        assertThat(AUDIT.asWholeBank().complaints())
                .contains(gap("redo-start"), gap("undo-step"))
                .doesNotContain(gap("undo-once"), gap("redo-set"), gap("relock"), gap("implemented"));
    }

    @Test
    void anOptionalSectionDoesNotVouchForARuleOfTheMainHandout() {
        assertThat(AUDIT.asWholeBank().complaints()).contains(gap("locks"));
    }

    @Test
    void aPartOfTheBankNeedNotBreakEveryRule() {
        assertThat(AUDIT.complaints()).isEmpty();
    }

    @Test
    void theSummaryCountsOnlyPublicTestsOfABugsOwnSection() {
        assertThat(AuditTable.of(AUDIT)).contains("fail a public test of their own section: 2 of 3.");
    }

    @Test
    void theColumnsStayAlignedWhenSolutionsRunDifferentSections() {
        List<String> lines = AuditTable.of(AUDIT).lines().toList();

        assertThat(lines.subList(1, 4))
                .extracting(line -> line.lastIndexOf(' '))
                .containsOnly(lines.get(0).lastIndexOf(' '));
        assertThat(lines.get(3).indexOf('7')).isEqualTo(lines.get(0).indexOf("early-opening"));
    }

    private static String gap(String rule) {
        return "no bug of the bank breaks the rule " + rule + " in a public test";
    }

    private static Verdict bug(String section, String rule, Map<String, Set<String>> publicRules) {
        KnownSolution solution = new KnownSolution("bug", section, rule, false, Upload.of(new TreeMap<>()));
        return new Verdict(solution, Map.of(section, 7.0), 2, 0, publicRules, List.of());
    }
}
