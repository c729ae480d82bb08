package crashlab.methods.logical;

import static org.assertj.core.api.Assertions.assertThat;

import crashlab.methods.Logs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandingWorkTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # the records of T1                                                           | LSNs that stand
            START T1; update; update                                                      | 3 2
            update; update; clr                                                           | 1
            update; update; clr; clr                                                      | ''
            update; OPBEGIN T1 O1; update                                                 | 3 1
            update; OPBEGIN T1 O1; update; clr; clr                                       | ''
            update; OPBEGIN T1 O1; update; update; OPEND T1 O1 undo; update               | 6 5 1
            OPBEGIN T1 O1; update; OPEND T1 O1 undo; update; clr                          | 3
            update; OPBEGIN T1 O1; update; OPEND T1 O1 undo; update; OPABORT T1 O1        | 1
            OPBEGIN T1 O1; OPEND T1 O1 undo; OPBEGIN T1 O2; OPEND T1 O2 undo; OPABORT T1 O2 | 2
            """)
    void finishedOperationsAndLooseUpdatesStandUntilTheyAreTakenBack(String records, String standing) {
        String log = records.replace("update", "UPDATE T1 P1 @0 0 0")
                .replace("clr", "CLR T1 P1 @0 0")
                .replace("undo", "undo=add(P1,@0,1)");

        assertThat(Logs.lsns(new StandingWork().upTo(Logs.parse(log)).entries()))
                .isEqualTo(standing);
    }
}
