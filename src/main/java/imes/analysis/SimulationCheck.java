package imes.analysis;

import static java.util.Objects.requireNonNull;

import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.model.ShopId;
import imes.model.Ties;
import imes.result.ItemResult;
import imes.result.Result;
import imes.simulation.Estimate;
import imes.simulation.Simulated;
import imes.simulation.SimulationOptions;
import imes.simulation.Simulator;
import imes.work.Interim;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A stock's computed measures beside its simulated ones. Both lists have the same items in the same order. */
public record SimulationCheck(Result computed, List<Simulated> simulated) {
    public SimulationCheck {
        simulated = List.copyOf(simulated);
    }

    /** One base. */
    public record Row(SiteResult computed, Simulated.AtBase seen) {
        /** The simulated fill rate, as the site's target measures it. */
        public Estimate served() {
            return seen.of(computed.terms().measure());
        }

        /** Beyond what chance explains. */
        public boolean missesTarget() {
            return served().mean() + served().halfWidth() < computed.target();
        }
    }

    /** One site that stocks a part for others. */
    public record Shelf(SiteResult computed, Simulated.AtShelf seen) {}

    /** Simulates each item's planned stock or, where it has no plan, the stock that it owns. */
    public static SimulationCheck of(Result computed, SimulationOptions simulation, Progress progress) {
        return of(computed, simulation, progress, Interim.none());
    }

    /** The same, offering the parts whose runs have ended. */
    public static SimulationCheck of(
            Result computed, SimulationOptions simulation, Progress progress, Interim<SimulationCheck> interim) {
        Scenario stocked = computed.stocked();
        List<Item> played = Stream.concat(
                        stocked.items().stream(),
                        stocked.others().stream()
                                .filter(item -> !Ties.physical(item.part()).isEmpty()))
                .toList();
        return ofThose(
                computed,
                Parallel.ALL_PROCESSORS.map(
                        Problem.interacting(played),
                        (group, part) -> Simulator.run(group.items(), simulation, part),
                        progress,
                        interim.from(groups -> ofThose(computed, groups))));
    }

    /** Of the items that are in one of the groups. */
    private static SimulationCheck ofThose(Result computed, List<List<Simulated>> groups) {
        Map<String, Simulated> seen = groups.stream()
                .flatMap(List::stream)
                .collect(Collectors.toMap(each -> each.item().name(), each -> each));
        List<ItemResult> items = computed.items().stream()
                .filter(result -> seen.containsKey(result.item().name()))
                .toList();
        return new SimulationCheck(
                new Result(computed.info(), computed.method(), items, computed.others()),
                items.stream()
                        .map(result -> requireNonNull(seen.get(result.item().name())))
                        .toList());
    }

    /** The errors of items that are played together are taken to add up, and those of the rest to add in squares. */
    public Estimate totalCost() {
        Map<String, Estimate> costs =
                simulated.stream().collect(Collectors.toMap(item -> item.item().name(), Simulated::cost));
        return new Estimate(
                simulated.stream().mapToDouble(item -> item.cost().mean()).sum(),
                Math.sqrt(Problem.interacting(
                                simulated.stream().map(Simulated::item).toList())
                        .stream()
                        .mapToDouble(group -> Math.pow(
                                group.items().stream()
                                        .mapToDouble(item -> requireNonNull(costs.get(item.name()))
                                                .halfWidth())
                                        .sum(),
                                2))
                        .sum()));
    }

    public Estimate wait(ShopId shop) {
        return simulated.stream()
                .flatMap(item -> Stream.ofNullable(item.waits().get(shop)))
                .findFirst()
                .orElse(Estimate.NONE);
    }

    /** The bases. */
    public List<Row> rows() {
        return rowsWithStores().stream().filter(row -> row.computed.isBase()).toList();
    }

    public List<Row> rowsWithStores() {
        return IntStream.range(0, simulated.size())
                .boxed()
                .flatMap(i -> SiteResult.supplied(computed.items().get(i))
                        .map(site -> new Row(site, simulated.get(i).at(site.index()))))
                .toList();
    }

    /** The stores of the parts that have hubs or sub-parts, and their depots that have stock. */
    public List<Shelf> shelves() {
        return IntStream.range(0, simulated.size())
                .filter(i -> !simulated.get(i).shelves().isEmpty())
                .boxed()
                .flatMap(i -> SiteResult.all(computed.items().get(i))
                        .filter(site -> !site.isBase() && site.point().holdsStock() && !site.returnsUnits())
                        .map(site -> new Shelf(site, simulated.get(i).shelves().get(site.index()))))
                .toList();
    }
}
