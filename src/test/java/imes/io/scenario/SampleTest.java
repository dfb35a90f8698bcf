package imes.io.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Result;
import imes.result.Status;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SampleTest {
    private static ItemResult solve(Item item) {
        return Planner.solve(item, SolverOptions.EXACT);
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void everySampleSolves(Sample sample) {
        Scenario scenario = sample.read().toScenario();

        Result result = Planner.solve(scenario, SolverOptions.EXACT, Progress.NONE);

        assertThat(scenario.info().name()).isEqualTo(sample.title());
        assertThat(scenario.info().notes()).contains("invented");
        assertThat(result.items())
                .allSatisfy(item -> assertThat(item.status())
                        .isEqualTo(
                                List.of(Sample.DEPOT_STOCK, Sample.SHARED_SHOPS, Sample.LENDING, Sample.GROWING_FLEET)
                                                        .contains(sample)
                                                || item.part().isLumpy()
                                                || item.part().isNetworked()
                                                || item.inClass().isPresent()
                                        ? Status.FEASIBLE
                                        : Status.OPTIMAL));
    }

    /** Some files are not offered in the window, but released commands name them. */
    @Test
    void theManualListsEverySampleFileAndEachCanBeRead() throws IOException {
        String manual = Files.readString(Path.of("docs/reference/samples.md"));

        assertThat(new File("sample-scenarios").listFiles()).isNotEmpty().allSatisfy(file -> {
            assertThat(manual).contains("`" + file.getName() + "`");
            assertThat(Fixtures.scenario(file.toPath()).items()).isNotEmpty();
        });
    }
}
