package imes.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void nestedCallsAddNoThreadWhereAllAreInUse() {
        Parallel two = new Parallel(2);
        List<List<Boolean>> onCallersThread = two.each(2, outer -> {
            Thread caller = Thread.currentThread();
            return two.each(2, inner -> caller.equals(Thread.currentThread()));
        });
        assertThat(onCallersThread).containsOnly(List.of(true, true));
    }

    @Test
    void nestedCallsShareTheThreadsThatAreLeft() {
        Parallel four = new Parallel(4);
        Phaser fourAtOnce = new Phaser(4);
        List<List<Thread>> used = four.each(2, outer -> four.each(6, inner -> meet(fourAtOnce)));
        assertThat(used.stream().flatMap(List::stream).distinct()).hasSize(4);
    }

    private static Thread meet(Phaser others) {
        try {
            others.awaitAdvanceInterruptibly(others.arrive(), 1, TimeUnit.MINUTES);
            return Thread.currentThread();
        } catch (InterruptedException | TimeoutException e) {
            throw new AssertionError("The jobs did not run at once", e);
        }
    }

    @Test
    void resultsAreOfferedUntilTheLastIsIn() {
        List<List<Integer>> offers = new ArrayList<>();

        List<Integer> squares = new Parallel(1)
                .map(List.of(3, 1, 2), (n, part) -> n * n, Progress.NONE, soFar -> offers.add(soFar.get()));

        assertThat(squares).containsExactly(9, 1, 4);
        assertThat(offers).containsExactly(List.of(9), List.of(9, 1));
    }
}
