package imes.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class AllowanceTest {
    private static String spending(Progress progress, long... amounts) {
        Parallel.ALL_PROCESSORS.map(
                Arrays.stream(amounts).boxed().toList(),
                (amount, part) -> {
                    part.part(0, 2).unseen().spent(amount);
                    return amount;
                },
                progress);
        return "done";
    }

    @Test
    void jobsShareItUntilOneIsDropped() {
        Allowance allowance = new Allowance(100);

        assertThat(allowance.attempt(Progress.NONE, progress -> spending(progress, 30, 30)))
                .contains("done");
        assertThat(allowance.attempt(Progress.NONE, progress -> spending(progress, 40)))
                .contains("done");
        assertThat(allowance.attempt(Progress.NONE, progress -> spending(progress, 0, 1)))
                .isEmpty();
        assertThat(allowance.attempt(Progress.NONE, progress -> "done")).isEmpty();
    }
}
