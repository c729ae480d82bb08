package crashlab.replay.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class VisitedTest {
    @Test
    void itAnswersLikeAMapAlsoWhenHashesShareTheirLowBits() {
        Random random = new Random(1);
        Visited visited = new Visited();
        Map<Long, Integer> model = new HashMap<>();

        for (int visit = 0; visit < 20_000; visit++) {
            long hash = (long) random.nextInt(-40, 40) << 32 | random.nextInt(60);
            int stepsLeft = random.nextInt(9);

            assertThat(visited.improves(hash, stepsLeft)).isEqualTo(stepsLeft > model.getOrDefault(hash, -1));
            model.merge(hash, stepsLeft, Math::max);
        }
    }
}
