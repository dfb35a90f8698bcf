package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.CostCurve;
import imes.wording.Units;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Cost curves as a table. */
public record CostCurveTables(List<CostCurve> curves, Units units) {

    public Table table() {
        record Row(CostCurve curve, CostCurve.Point point) {
            String mark() {
                return Stream.of(
                                point.equals(curve.best()) ? "plan" : "",
                                curve.today().equals(Optional.of(point)) ? "today" : "",
                                point.feasible() ? "" : "misses target")
                        .filter(word -> !word.isEmpty())
                        .collect(joining(", "));
            }
        }
        String unit = units.costUnit();
        boolean lends =
                curves.stream().flatMap(curve -> curve.points().stream()).anyMatch(point -> point.loans() > 0);
        Table table = Table.of(
                        "Cost curve",
                        curves.stream()
                                .flatMap(curve -> curve.points().stream().map(point -> new Row(curve, point)))
                                .toList())
                .text("base", "Base", row -> row.curve().name().orElse(""))
                .number(
                        "spares",
                        "Spares",
                        NumberStyle.COUNT,
                        row -> row.point().spares())
                .cost("holding", "Holding", units, row -> row.point().holding())
                .cost("shortage", "Shortage", units, row -> row.point().shortage())
                .cost("loanCost", "Loans", units, row -> row.point().loans())
                .cost("channelCost", "Benches", units, row -> row.point().channels())
                .cost("cost", "Cost", units, row -> row.point().cost())
                .value(
                        "elsewhere",
                        "At other bases",
                        unit,
                        row -> Value.of(
                                row.point().elsewhere(),
                                NumberStyle.ofCost(units).change()))
                .number(
                        "fillRate",
                        curves.stream().allMatch(curve -> curve.name().isEmpty()) ? "Lowest fill rate" : "Fill rate",
                        NumberStyle.PERCENT,
                        row -> row.point().fillRate())
                .text("note", "Note", Row::mark)
                .build();
        boolean sized = curves.stream().anyMatch(curve -> curve.best().channels() > 0);
        return table.without(lends ? "" : "loanCost", sized ? "" : "channelCost");
    }
}
