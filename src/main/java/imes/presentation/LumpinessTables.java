package imes.presentation;

import imes.analysis.rates.Lumpiness;
import imes.analysis.savings.Saving;
import imes.model.StockPoint;
import imes.result.Plan;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Units;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What batches cost, as a table and a note. */
public record LumpinessTables(Lumpiness lumpiness) {

    public Table table() {
        Units units = Units.of(lumpiness.result());
        return Table.of("What batches cost", lumpiness.parts())
                .text("item", "Part", row -> row.planned().part().name())
                .text("description", "Description", row -> row.planned().part().description())
                .number(
                        "varianceRatio",
                        "Variance ratio",
                        NumberStyle.PLAIN,
                        row -> row.planned().part().bases().stream()
                                .mapToDouble(StockPoint::varianceRatio)
                                .max()
                                .orElse(Double.NaN))
                .value(
                        "singleSpares",
                        "Spares",
                        "if single",
                        row -> Value.of(row.single().stock().total(), NumberStyle.COUNT))
                .value(
                        "singleDelivered",
                        "Removals met",
                        "by those",
                        row -> Value.of(met(List.of(row.delivered())), NumberStyle.PERCENT))
                .value(
                        "plannedSpares",
                        "Spares",
                        "planned",
                        row -> Value.of(row.planned().stock().total(), NumberStyle.COUNT))
                .money("extraValue", "Extra stock", units.currency(), Lumpiness.Row::extraValue)
                .estimate(
                        "extraCost",
                        "Extra cost",
                        units.runningUnit(),
                        row -> units.hasRunningCosts() ? row.extraCost() : Double.NaN)
                .build();
    }

    public String summary() {
        Units units = Units.of(lumpiness.result());
        List<Lumpiness.Row> rows = lumpiness.parts();
        ToDoubleFunction<ToDoubleFunction<Lumpiness.Row>> sum =
                figure -> rows.stream().mapToDouble(figure).sum();
        double spares = sum.applyAsDouble(Lumpiness.Row::extraSpares);
        double value = sum.applyAsDouble(Lumpiness.Row::extraValue);
        List<String> worst = rows.stream()
                .filter(row -> row.extraCost() > 0)
                .limit(3)
                .map(row -> row.planned().part().name())
                .toList();
        return "With batches in "
                + Words.count(
                        rows.stream()
                                .filter(row -> row.planned().part().isLumpy())
                                .count(),
                        "part") + ", the plan holds "
                + Words.count(Math.round(Math.abs(spares)), "spare")
                + (spares < 0 ? " fewer" : " more") + " than single removals would need."
                + (value > 0 ? " That is " + units.price(value) + " more in stock." : "")
                + (units.hasRunningCosts()
                        ? " Batches add " + units.roughRunning(sum.applyAsDouble(Lumpiness.Row::extraCost))
                                + " to the cost."
                        : "")
                + (worst.isEmpty() || rows.size() == 1 ? "" : " They cost most for " + Words.list(worst, 3) + ".")
                + " A plan that ignored them would meet "
                + Numbers.percent(
                        met(rows.stream().map(Lumpiness.Row::delivered).toList()))
                + " of those removals, where this one meets "
                + Numbers.percent(met(rows.stream().map(Lumpiness.Row::planned).toList())) + "."
                + lumpiness
                        .classPlan()
                        .map(plan -> " " + classPlan(plan, units))
                        .orElse("");
    }

    private static String classPlan(Saving way, Units units) {
        if (way.saving() <= 0) {
            return "One target for each class, in place of one for each part, would save nothing.";
        }
        double lessStock = way.comparison()
                .fall(plan -> plan.stock().total() * plan.part().unitPrice().orElse(Double.NaN));
        return "One target for each class, in place of one for each part, would save " + units.roughAmount(way.saving())
                + (units.hasRunningCosts() && lessStock > 0 ? " and " + units.price(lessStock) + " of stock" : "")
                + ". It would meet " + Numbers.percent(way.after().removalsMet()) + " of all removals, against "
                + Numbers.percent(way.before().removalsMet()) + " now. " + SavingsText.givenUp(way);
    }

    private static double met(List<Plan> plans) {
        return 1
                - plans.stream().mapToDouble(Plan::unmetDemand).sum()
                        / plans.stream()
                                .mapToDouble(plan -> plan.part().demand())
                                .sum();
    }
}
