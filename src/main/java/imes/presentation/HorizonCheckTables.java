package imes.presentation;

import imes.analysis.time.HorizonCheck;
import imes.simulation.Estimate;
import imes.wording.MonthNames;
import java.util.List;
import java.util.function.Function;

/** A simulated horizon beside the computed figures, as a table and a summary. */
public record HorizonCheckTables(HorizonCheck check) {

    private MonthNames names() {
        return new MonthNames(check.computed().scenario().horizon());
    }

    public Table table() {
        MonthNames names = names();
        Table.Builder<HorizonCheck.Row> table = Table.of("Simulation, month by month", check.rows())
                .text("month", "Month", row -> names.key(row.site().month()))
                .text("item", "Part", row -> row.site().part().item().name())
                .text("base", "Base", row -> row.site().point().name())
                .number("spares", "Spares", NumberStyle.COUNT, HorizonCheck.Row::spares)
                .text(
                        "targetMeasure",
                        "Target counts",
                        row -> row.site().terms().measure().key())
                .number("computedServed", "Service, computed", NumberStyle.FINE_PERCENT, HorizonCheck.Row::computed);
        estimate(table, "served", "Service, simulated", NumberStyle.FINE_PERCENT, HorizonCheck.Row::served);
        table.text("verdict", "Verdict", HorizonCheckTables::verdict, HorizonCheck.Row::missesTarget);
        estimate(
                table,
                "fillRate",
                "Fill rate",
                NumberStyle.FINE_PERCENT,
                row -> row.seen().fillRate());
        estimate(
                table,
                "demandFillRate",
                "Removals met",
                NumberStyle.FINE_PERCENT,
                row -> row.seen().demandFillRate());
        estimate(
                table,
                "expectedBackorders",
                "Backorders",
                NumberStyle.BACKORDERS,
                row -> row.seen().expectedBackorders());
        return table.build();
    }

    /** Without the figures that the service repeats, or that few targets count. */
    public Table brief() {
        return table().without("fillRate", "fillRateHalfWidth", "demandFillRate", "demandFillRateHalfWidth");
    }

    private static void estimate(
            Table.Builder<HorizonCheck.Row> table,
            String key,
            String label,
            NumberStyle style,
            Function<HorizonCheck.Row, Estimate> measure) {
        table.number(key, label, style, row -> measure.apply(row).mean())
                .number(
                        key + "HalfWidth",
                        "±",
                        style == NumberStyle.FINE_PERCENT ? NumberStyle.POINTS : style,
                        row -> measure.apply(row).halfWidth());
    }

    private static String verdict(HorizonCheck.Row row) {
        if (row.missesTarget()) {
            return "misses target";
        }
        return Double.isNaN(gap(row)) ? "" : row.served().covers(row.computed()) ? "agrees" : "differs";
    }

    private static double gap(HorizonCheck.Row row) {
        return Math.abs(row.computed() - row.served().mean());
    }

    public String summary() {
        List<HorizonCheck.Row> all = check.rows();
        if (all.isEmpty()) {
            return "No fleet runs the chosen parts in these months, so there is no fill rate to check. For a sub-part, simulate its parents.";
        }
        List<HorizonCheck.Row> rows =
                all.stream().filter(row -> !Double.isNaN(gap(row))).toList();
        String agreement = rows.isEmpty()
                ? ""
                : "The computed service is "
                        + NumberStyle.POINTS.show(rows.stream()
                                .mapToDouble(HorizonCheckTables::gap)
                                .average()
                                .orElseThrow())
                        + " from the simulated on average, and "
                        + NumberStyle.POINTS.show(rows.stream()
                                .mapToDouble(HorizonCheckTables::gap)
                                .max()
                                .orElseThrow())
                        + " at most, some of which is the simulation's own error. ";
        return agreement
                + all.stream()
                        .filter(HorizonCheck.Row::missesTarget)
                        .findFirst()
                        .map(row -> "A target is first missed in "
                                + names().name(row.site().month()) + ", by "
                                + row.site().part().item().name() + " at "
                                + row.site().point().name() + ".")
                        .orElse("No base misses its own target by more than chance explains.");
    }
}
