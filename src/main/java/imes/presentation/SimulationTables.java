package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.SimulationCheck;
import imes.result.ServiceLevel;
import imes.result.Supply;
import imes.simulation.Estimate;
import imes.simulation.Simulated;
import imes.text.Numbers;
import imes.wording.Units;
import imes.wording.Warnings;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A simulation beside the computed figures, as a table and a summary. */
public record SimulationTables(SimulationCheck check) {

    /** The bases, and then any shelves that serve them. */
    public List<Table> all() {
        return check.shelves().isEmpty() ? List.of(table()) : List.of(table(), shelves());
    }

    public Table table() {
        return table(check.rows());
    }

    /** For CSV, with a row for each hub and each site of a sub-part too. */
    public Table filed() {
        return table(check.rowsWithStores());
    }

    /** The figures other than the fill rate, each as it was computed and as it was simulated. */
    public Table otherFigures() {
        Table.Builder<SimulationCheck.Row> table = Table.of("Other figures, computed and simulated", check.rows())
                .text("item", "Part", row -> row.computed().itemName())
                .text("base", "Base", row -> row.computed().name());
        pair(
                table,
                "demandFillRate",
                "Removals met",
                NumberStyle.FINE_PERCENT,
                ServiceLevel::demandFillRate,
                Simulated.AtBase::demandFillRate);
        pair(
                table,
                "expectedBackorders",
                "Backorders",
                NumberStyle.BACKORDERS,
                ServiceLevel::expectedBackorders,
                Simulated.AtBase::expectedBackorders);
        pair(
                table,
                "availability",
                "Availability",
                NumberStyle.FINE_PERCENT,
                ServiceLevel::availability,
                Simulated.AtBase::availability);
        if (lends()) {
            pair(
                    table,
                    "ownFillRate",
                    "Own fill",
                    NumberStyle.FINE_PERCENT,
                    ServiceLevel::ownFillRate,
                    Simulated.AtBase::ownFillRate);
            pair(table, "loans", "Loans", NumberStyle.ROUGH, ServiceLevel::loans, Simulated.AtBase::loans);
        }
        return table.build();
    }

    private static void pair(
            Table.Builder<SimulationCheck.Row> table,
            String key,
            String label,
            NumberStyle style,
            ToDoubleFunction<ServiceLevel> computed,
            Function<Simulated.AtBase, Estimate> simulated) {
        table.value(
                        key + "Computed",
                        label,
                        "computed",
                        row -> Value.of(row.computed().service(computed), style))
                .value(
                        key + "Simulated",
                        label,
                        "simulated",
                        row -> Value.of(simulated.apply(row.seen()).mean(), style));
    }

    private boolean lends() {
        return check.simulated().stream().anyMatch(item -> item.item().part().lends());
    }

    private Table shelves() {
        return Table.of("Shelves that serve other sites or repairs", check.shelves())
                .text("item", "Part", row -> row.computed().itemName())
                .text("site", "Site", row -> row.computed().name())
                .number(
                        "spares",
                        "Spares",
                        NumberStyle.COUNT,
                        row -> row.computed().spares())
                .number(
                        "computedShelfFillRate",
                        "In stock, computed",
                        NumberStyle.FINE_PERCENT,
                        row -> row.computed().supply(Supply::fillRate))
                .number(
                        "shelfFillRate",
                        "In stock, simulated",
                        NumberStyle.FINE_PERCENT,
                        row -> row.seen().fillRate().mean())
                .number(
                        "shelfFillRateHalfWidth",
                        "±",
                        NumberStyle.POINTS,
                        row -> row.seen().fillRate().halfWidth())
                .number(
                        "computedOrdersWaiting",
                        "Orders waiting, computed",
                        NumberStyle.BACKORDERS,
                        row -> row.computed().supply(Supply::backorders))
                .number(
                        "ordersWaiting",
                        "Orders waiting, simulated",
                        NumberStyle.BACKORDERS,
                        row -> row.seen().backorders().mean())
                .number(
                        "ordersWaitingHalfWidth",
                        "±",
                        NumberStyle.BACKORDERS,
                        row -> row.seen().backorders().halfWidth())
                .build();
    }

    private Table table(List<SimulationCheck.Row> rows) {
        Table.Builder<SimulationCheck.Row> table = Table.of("Simulation", rows)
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
        Units units = Units.of(check.computed());
        Function<SimulationCheck.Row, Estimate> cost =
                row -> units.hasRunningCosts() ? row.seen().cost() : Estimate.NONE;
        table.estimate(
                        "cost",
                        "Cost, simulated",
                        units.runningUnit(),
                        row -> cost.apply(row).mean())
                .number(
                        "costHalfWidth",
                        "±",
                        NumberStyle.ESTIMATE,
                        row -> cost.apply(row).halfWidth());
        if (!check.computed().countsOnlyShelves()) {
            table.text(
                            "targetMeasure",
                            "Target counts",
                            row -> row.computed().isBase()
                                    ? row.computed().terms().measure().key()
                                    : "")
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
        if (lends()) {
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
                                rows.isEmpty()
                                        ? "A sub-part has no fill rate of its own to check. Simulate its parents to check theirs."
                                        : Numbers.fixed((double) covered, 0) + " of " + Numbers.fixed(rows.size(), 0)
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
