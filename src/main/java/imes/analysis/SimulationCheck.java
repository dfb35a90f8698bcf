package imes.analysis;

import static java.util.stream.Collectors.joining;

import imes.model.Item;
import imes.model.Plan;
import imes.model.Result;
import imes.simulation.Estimate;
import imes.simulation.Simulated;
import imes.simulation.Simulator;
import imes.simulation.Trial;
import imes.work.Progress;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A stock's computed measures beside its simulated ones. Both lists have the same items in the same order. */
public record SimulationCheck(Result computed, List<Simulated> simulated) {
    public SimulationCheck {
        simulated = List.copyOf(simulated);
    }

    /** One base. */
    public record Row(Site computed, Simulated.AtBase seen) {
        /** Beyond what chance explains. */
        boolean missesTarget() {
            return seen.fillRate().mean() + seen.fillRate().halfWidth() < computed.target();
        }

        String verdict() {
            if (missesTarget()) {
                return "misses target";
            }
            return Double.isNaN(computed.fillRate())
                    ? ""
                    : seen.fillRate().covers(computed.fillRate()) ? "agrees" : "differs";
        }
    }

    /** Simulates each item's planned stock or, where it has no plan, the stock that it owns. */
    public static SimulationCheck of(Result computed, Trial trial, Progress progress) {
        List<Item> stocked = computed.items().stream()
                .map(item -> item.plan().map(Plan::stocked).orElse(item.item()))
                .toList();
        return new SimulationCheck(computed, Simulator.run(stocked, trial, progress));
    }

    public List<Row> rows() {
        return IntStream.range(0, simulated.size())
                .boxed()
                .flatMap(i -> Site.bases(computed.items().get(i))
                        .map(site -> new Row(site, simulated.get(i).bases().get(site.index()))))
                .toList();
    }

    public Table table() {
        Table.Builder<Row> table = Table.of("Simulation", rows())
                .text("item", "Item", row -> row.computed().itemName())
                .text("base", "Base", row -> row.computed().name())
                .number("spares", "Spares", Style.COUNT, row -> row.computed().spares())
                .number(
                        "computedFillRate",
                        "Fill rate, computed",
                        Style.FINE_PERCENT,
                        row -> row.computed().fillRate());
        estimate(table, "fillRate", "Fill rate, simulated", Style.FINE_PERCENT, Simulated.AtBase::fillRate);
        table.text("verdict", "Verdict", Row::verdict, Row::missesTarget);
        estimate(table, "demandFillRate", "Demand fill rate", Style.FINE_PERCENT, Simulated.AtBase::demandFillRate);
        estimate(table, "expectedBackorders", "Backorders", Style.BACKORDERS, Simulated.AtBase::expectedBackorders);
        estimate(table, "availability", "Availability", Style.FINE_PERCENT, Simulated.AtBase::availability);
        estimate(table, "cost", "Cost", Style.MONEY, Simulated.AtBase::cost);
        return table.build();
    }

    private static void estimate(
            Table.Builder<Row> table,
            String key,
            String label,
            Style style,
            Function<Simulated.AtBase, Estimate> measure) {
        table.number(key, label, style, row -> measure.apply(row.seen()).mean())
                .number(
                        key + "HalfWidth",
                        "±",
                        style,
                        row -> measure.apply(row.seen()).halfWidth());
    }

    public String summary() {
        List<Row> rows = rows();
        long covered = rows.stream()
                .filter(row -> row.seen().fillRate().covers(row.computed().fillRate()))
                .count();
        return Stream.concat(
                        Stream.of(
                                covered + " of " + rows.size()
                                        + " computed fill rates lie within their 95% intervals. About one in 20 falls outside by chance."),
                        simulated.stream()
                                .flatMap(item -> item.warnings().stream())
                                .distinct())
                .collect(joining(" "));
    }
}
