package imes.optimize.solver;

import static org.assertj.core.api.Assertions.assertThat;

import imes.optimize.solver.ChannelDescent.Range;
import imes.optimize.solver.ChannelDescent.Score;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChannelDescentTest {
    private static double cost(int channels) {
        return 10 + Math.abs(channels - 6);
    }

    private static int search(ChannelDescent.Trial<Integer> trial, WorkLimit limit) {
        return ChannelDescent.search(List.of(new Range(4, 1, 3)), trial, found -> new Score(0, 0, cost(found)), limit);
    }

    @Test
    void eachTrialIsMadeOnceAndIsGivenTheBestSoFar() {
        List<String> trials = new ArrayList<>();

        int chosen = search(
                (channels, best, limit) -> {
                    trials.add(channels[0] + best.map(known -> " from " + known).orElse(""));
                    return channels[0];
                },
                WorkLimit.of(1));

        assertThat(chosen).isEqualTo(6);
        assertThat(trials).containsExactly("4", "3 from 4", "5 from 4", "6 from 5", "7 from 6");
    }

    @Test
    void aTrialThatCannotWinEndsEarlyAndCutsNoSearchShort() {
        List<Integer> finished = new ArrayList<>();
        WorkLimit whole = WorkLimit.of(1);

        int chosen = search(
                (channels, best, limit) -> {
                    limit.dropIfBeatenAt(cost(channels[0]));
                    finished.add(channels[0]);
                    return channels[0];
                },
                whole);

        assertThat(chosen).isEqualTo(6);
        assertThat(finished).containsExactly(4, 5, 6);
        assertThat(whole.hasStoppedASearch()).isFalse();
    }
}
