package imes.optimize.part;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.queueing.model.StockModel;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeptModelsTest {
    private final KeptModels models = new KeptModels();
    private final List<Task> tasks = Sample.SHARED_SHOPS.read().toScenario().all().stream()
            .map(item -> Task.of(item, SolverOptions.EXACT))
            .toList();
    private final Task inTraffic = Task.inTraffic(tasks).get(0);

    @Test
    void aRenewedModelIsFreshAndServesTheNextSearch() {
        StockModel first = models.of(inTraffic).get().model();

        StockModel renewed = models.renewed(inTraffic).get().model();

        assertThat(renewed).isNotSameAs(first);
        assertThat(models.of(inTraffic).get().model()).isSameAs(renewed);
    }

    @Test
    void otherTrafficGetsAnotherModel() {
        StockModel alone = models.of(tasks.get(0)).get().model();

        assertThat(models.of(inTraffic).get().model()).isNotSameAs(alone);
    }
}
