package imes.analysis;

import imes.model.Item;
import imes.result.Plan;
import imes.result.Result;
import imes.simulation.Simulated;
import imes.simulation.SimulationOptions;
import imes.simulation.Simulator;
import imes.work.Progress;
import java.util.List;
import java.util.stream.IntStream;

/** A stock's computed measures beside its simulated ones. Both lists have the same items in the same order. */
public record SimulationCheck(Result computed, List<Simulated> simulated) {
    public SimulationCheck {
        simulated = List.copyOf(simulated);
    }

    /** One base. */
    public record Row(Site computed, Simulated.AtBase seen) {
        /** Beyond what chance explains. */
        public boolean missesTarget() {
            return seen.fillRate().mean() + seen.fillRate().halfWidth() < computed.target();
        }
    }

    /** Simulates each item's planned stock or, where it has no plan, the stock that it owns. */
    public static SimulationCheck of(Result computed, SimulationOptions simulation, Progress progress) {
        List<Item> stocked = computed.items().stream()
                .map(item -> item.plan().map(Plan::stocked).orElse(item.item()))
                .toList();
        return new SimulationCheck(computed, Simulator.run(stocked, simulation, progress));
    }

    public List<Row> rows() {
        return IntStream.range(0, simulated.size())
                .boxed()
                .flatMap(i -> Site.bases(computed.items().get(i))
                        .map(site -> new Row(site, simulated.get(i).bases().get(site.index()))))
                .toList();
    }
}
