package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.SimulationCheck;
import imes.result.ServiceLevel;
import imes.simulation.Estimate;
import imes.simulation.Simulated;
import imes.wording.Units;
import imes.wording.Warnings;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A simulation beside the computed figures, as a table and a summary. */
public record SimulationTables(SimulationCheck check) {

    public Table table() {
        Table.Builder<SimulationCheck.Row> table = Table.of("Simulation", check.rows())
                .text("item", "Part", row -> row.computed().itemName())
                .text("base", "Base", row -> row.computed().name())
                .number(
                        "spares",
                        "Spares",
                        NumberStyle.COUNT,
                        row -> row.computed().spares())
                .number(
                        "computedFillRate",
                        "Fill rate, computed",
                        NumberStyle.FINE_PERCENT,
                        row -> row.computed().fillRate());
        estimate(table, "fillRate", "Fill rate, simulated", NumberStyle.FINE_PERCENT, Simulated.AtBase::fillRate);
        table.text("verdict", "Verdict", SimulationTables::verdict, SimulationCheck.Row::missesTarget);
        estimate(table, "demandFillRate", "Removals met", NumberStyle.FINE_PERCENT, Simulated.AtBase::demandFillRate);
        estimate(
                table,
                "expectedBackorders",
                "Backorders",
                NumberStyle.BACKORDERS,
                Simulated.AtBase::expectedBackorders);
        estimate(table, "availability", "Availability", NumberStyle.FINE_PERCENT, Simulated.AtBase::availability);
        estimate(
                table,
                "cost",
                "Cost",
                NumberStyle.ESTIMATE,
                Units.of(check.computed()).hasRunningCosts() ? Simulated.AtBase::cost : base -> Estimate.NONE);
        if (!check.computed().countsOnlyShelves()) {
            table.text(
                            "targetMeasure",
                            "Target counts",
                            row -> row.computed().terms().measure().key())
                    .number(
                            "computedServed",
                            "Service, computed",
                            NumberStyle.FINE_PERCENT,
                            row -> row.computed().served())
                    .number(
                            "served",
                            "Service, simulated",
                            NumberStyle.FINE_PERCENT,
                            row -> row.served().mean());
        }
        if (check.simulated().stream().anyMatch(item -> item.item().part().lends())) {
            withLoans(table);
        }
        return table.build();
    }

    private static void withLoans(Table.Builder<SimulationCheck.Row> table) {
        table.number(
                "computedOwnFillRate",
                "Own fill, computed",
                NumberStyle.FINE_PERCENT,
                row -> row.computed().service(ServiceLevel::ownFillRate));
        estimate(table, "ownFillRate", "Own fill, simulated", NumberStyle.FINE_PERCENT, Simulated.AtBase::ownFillRate);
        table.number(
                "computedLoans",
                "Loans, computed",
                NumberStyle.ROUGH,
                row -> row.computed().service(ServiceLevel::loans));
        estimate(table, "loans", "Loans, simulated", NumberStyle.ROUGH, Simulated.AtBase::loans);
    }

    private static void estimate(
            Table.Builder<SimulationCheck.Row> table,
            String key,
            String label,
            NumberStyle style,
            Function<Simulated.AtBase, Estimate> measure) {
        table.number(key, label, style, row -> measure.apply(row.seen()).mean())
                .number(
                        key + "HalfWidth",
                        "±",
                        style == NumberStyle.FINE_PERCENT ? NumberStyle.POINTS : style,
                        row -> measure.apply(row.seen()).halfWidth());
    }

    public String summary() {
        List<SimulationCheck.Row> rows = check.rows();
        long covered = rows.stream()
                .filter(row -> row.served().covers(row.computed().served()))
                .count();
        return Stream.concat(
                        Stream.of(
                                covered + " of " + rows.size()
                                        + " computed fill rates lie within their 95% intervals. About one in 20 falls outside by chance."),
                        check.simulated().stream()
                                .flatMap(item -> Warnings.of(item).stream())
                                .distinct())
                .collect(joining(" "));
    }

    private static String verdict(SimulationCheck.Row row) {
        if (row.missesTarget()) {
            return "misses target";
        }
        return Double.isNaN(row.computed().fillRate())
                ? ""
                : row.served().covers(row.computed().served()) ? "agrees" : "differs";
    }
}
