package imes.optimize.solver;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.tables.Inputs;
import imes.testing.Fixtures;
import imes.testing.NetworkCases;
import imes.testing.NetworkCases.Feature;
import imes.work.Progress;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class OneSolveTest {
    @Test
    void aCatalogueOfFamiliesIsAllowedAboutTheWorkOfItsSolve() {
        Scenario four = Inputs.of(new NetworkCases(1, Feature.HUBS, Feature.SUB_PARTS).catalogue(4, 20, false))
                .toScenario();
        AtomicLong work = new AtomicLong();
        Planner.solve(four, SolverOptions.EXACT, Progress.of(share -> {}, work::addAndGet));
        List<Item> hundred = Collections.nCopies(25, four.all()).stream()
                .flatMap(List::stream)
                .toList();
        assertThat(WorkLimit.oneSolve(hundred) / (25.0 * work.get())).isBetween(0.5, 3.0);
    }

    @Test
    void plainPartsAreAllowedTheirLimitOfWork() {
        assertThat(WorkLimit.oneSolve(Collections.nCopies(100, Fixtures.table1())))
                .isEqualTo(WorkLimit.forParts(100).allowed());
    }
}
