package imes.presentation;

import imes.analysis.Totals;
import imes.analysis.overview.BusinessCase;
import imes.analysis.overview.Overview;
import imes.analysis.overview.Stress;
import imes.model.CostBasis;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The money of a plan, in the small tables that a report's first page has room for. */
public record CaseTables(Overview overview) {

    /** One kind of cost, today and under the plan. Its figures are NaN where they are not stated or not known. */
    public record Cost(String label, boolean cash, double today, double planned) {}

    /** The running costs that count here; none if no holding cost is stated. */
    public List<Cost> costs() {
        if (!Units.of(overview.result()).hasRunningCosts()) {
            return List.of();
        }
        Totals both = overview.today().totals().plus(overview.planned().totals());
        List<Cost> costs = new ArrayList<>(List.of(cost("Holding cost", true, Totals::holding)));
        if (both.loans() > 0) {
            costs.add(cost("Loan cost", true, Totals::loans));
        }
        if (both.channels() > 0) {
            costs.add(cost("Bench cost", true, Totals::channels));
        }
        boolean priced = new BusinessCase(overview).pricesShortage();
        costs.add(cost("Shortage cost", false, totals -> priced ? totals.shortage() : Double.NaN));
        return costs;
    }

    private Cost cost(String label, boolean cash, ToDoubleFunction<Totals> figure) {
        return new Cost(
                label,
                cash,
                overview.compares() ? figure.applyAsDouble(overview.today().totals()) : Double.NaN,
                figure.applyAsDouble(overview.planned().totals()));
    }

    /** The running costs with their total or, where there are none, the stock. */
    public Table runningCosts() {
        Units units = Units.of(overview.result());
        if (!units.hasRunningCosts()) {
            Table all = new OverviewTables(overview).todayAgainstPlan();
            return all.first(units.costBasis() == CostBasis.PRICE ? 2 : 1);
        }
        List<Cost> rows = new ArrayList<>();
        costs().forEach(cost -> rows.add(
                new Cost(cost.label + (cost.cash ? ", cash" : ", assumed"), cost.cash, cost.today, cost.planned)));
        boolean priced = new BusinessCase(overview).pricesShortage();
        rows.add(cost(priced ? "Total" : "Total, as far as stated", false, Totals::cost));
        return Table.of("Running costs", rows)
                .text("figure", units.runningUnit(), Cost::label)
                .money("today", "Today", "", Cost::today)
                .value(
                        "plan",
                        "Plan",
                        "",
                        row -> Double.isNaN(row.planned)
                                ? new Value.Text("not stated")
                                : Value.of(row.planned, NumberStyle.MONEY))
                .value(
                        "gain",
                        priced ? "Gain" : "Change",
                        "",
                        row -> Value.of(
                                priced ? row.today - row.planned : row.planned - row.today, NumberStyle.MONEY_CHANGE))
                .build();
    }

    /** A gain is shown only where a shortage cost lets it differ from case to case. */
    public Table stresses(List<Stress> stresses) {
        BusinessCase money = new BusinessCase(overview);
        ToDoubleFunction<Stress> gain = stress -> money.pricesShortage() ? stress.gain() : Double.NaN;
        return Table.of("If the inputs are off", stresses)
                .text("case", "The same stock, with", stress -> Words.capitalized(change(stress)))
                .value(
                        "gain",
                        "Gain",
                        Units.of(overview.result()).runningUnit(),
                        stress -> Value.of(gain.applyAsDouble(stress), NumberStyle.MONEY_CHANGE))
                .value(
                        "payback",
                        "Payback",
                        "",
                        stress -> new Value.Text(
                                money.spend() > 0
                                        ? PaybackText.period(money.paybackYears(gain.applyAsDouble(stress)))
                                        : ""))
                .number(
                        "removalsMet",
                        "Removals met",
                        NumberStyle.PERCENT,
                        stress -> stress.planned().removalsMet())
                .number(
                        "missed",
                        "Missed targets",
                        NumberStyle.COUNT,
                        stress -> stress.planned().equals(Totals.NONE)
                                ? Double.NaN
                                : (double) stress.planned().missedTargets())
                .build()
                .withoutBlankColumns();
    }

    static String change(Stress stress) {
        String share = Numbers.target(Math.abs(stress.factor() - 1));
        return switch (stress.input()) {
            case NOTHING -> "the stated inputs";
            case MTBUR -> "MTBURs " + share + (stress.factor() < 1 ? " shorter" : " longer");
            case SHORTAGE_COST -> "shortage cost " + share + (stress.factor() < 1 ? " lower" : " higher");
        };
    }
}
