package imes.presentation;

import imes.analysis.Totals;
import imes.analysis.overview.BusinessCase;
import imes.analysis.overview.Overview;
import imes.analysis.overview.Stress;
import imes.analysis.overview.Subtotal;
import imes.model.CostBasis;
import imes.model.Site;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The money of a plan, in the small tables that a report's first page has room for. */
public record CaseTables(Overview overview) {

    /** One kind of cost, today and under the plan. Its figures are NaN where they are not stated or not known. */
    public record Cost(String key, String label, boolean cash, double today, double planned) {}

    /** The running costs that count here; none if no holding cost is stated. */
    public List<Cost> costs() {
        return costs(overview.today().totals(), overview.planned().totals());
    }

    /** Each site's share of those costs, today and under the plan. A column's key is its cost's, with "Today" or "Plan". */
    public Table bySite() {
        String unit = Units.of(overview.result()).runningUnit();
        List<Cost> kinds = costs();
        Table.Builder<Subtotal<Site>> table = Table.of(
                        "Running costs by base", kinds.isEmpty() ? List.<Subtotal<Site>>of() : overview.sites())
                .text("site", "Site", site -> site.key().name());
        for (int i = 0; i < kinds.size(); i++) {
            int kind = i;
            Function<Subtotal<Site>, Cost> own =
                    site -> costs(site.today(), site.planned()).get(kind);
            table.money(kinds.get(i).key + "Today", kinds.get(i).label + ", today", unit, site -> own.apply(site).today)
                    .money(
                            kinds.get(i).key + "Plan",
                            kinds.get(i).label + ", plan",
                            unit,
                            site -> own.apply(site).planned);
        }
        return table.build().withoutBlankColumns();
    }

    private List<Cost> costs(Totals today, Totals planned) {
        if (!Units.of(overview.result()).hasRunningCosts()) {
            return List.of();
        }
        Totals both = overview.today().totals().plus(overview.planned().totals());
        List<Cost> costs =
                new ArrayList<>(List.of(cost("holding", "Holding cost", true, today.holding(), planned.holding())));
        if (both.loans() > 0) {
            costs.add(cost("loans", "Loan cost", true, today.loans(), planned.loans()));
        }
        if (both.channels() > 0) {
            costs.add(cost("benches", "Bench cost", true, today.channels(), planned.channels()));
        }
        boolean priced = new BusinessCase(overview).pricesShortage();
        costs.add(cost(
                "shortage",
                "Shortage cost",
                false,
                priced ? today.shortage() : Double.NaN,
                priced ? planned.shortage() : Double.NaN));
        return costs;
    }

    private Cost cost(String key, String label, boolean cash, double today, double planned) {
        return new Cost(key, label, cash, overview.compares() ? today : Double.NaN, planned);
    }

    /** The running costs with their total or, where there are none, the stock. */
    public Table runningCosts() {
        Units units = Units.of(overview.result());
        if (!units.hasRunningCosts()) {
            Table all = new OverviewTables(overview).todayAgainstPlan();
            return all.first(units.costBasis() == CostBasis.PRICE ? 2 : 1);
        }
        List<Cost> rows = new ArrayList<>();
        List<Cost> shown = roundedCosts();
        shown.forEach(cost -> rows.add(new Cost(
                cost.key, cost.label + (cost.cash ? ", cash" : ", assumed"), cost.cash, cost.today, cost.planned)));
        boolean priced = new BusinessCase(overview).pricesShortage();
        rows.add(cost(
                "total",
                priced ? "Total" : "Total, as far as stated",
                false,
                FootedCosts.sum(shown, Cost::today),
                FootedCosts.sum(shown, Cost::planned)));
        double step = step();
        DoubleFunction<Value> rounded = sum -> Value.of(sum, step < 1 ? NumberStyle.MONEY : NumberStyle.ROUND_MONEY);
        return Table.of("Running costs", rows)
                .text(
                        "figure",
                        units.runningUnit() + (step > 1 ? ", rounded to " + Numbers.fixed(step, 0) : ""),
                        Cost::label)
                .value("today", "Today", "", row -> rounded.apply(row.today))
                .value(
                        "plan",
                        "Plan",
                        "",
                        row -> Double.isNaN(row.planned) ? new Value.Text("not stated") : rounded.apply(row.planned))
                .value(
                        "gain",
                        priced ? "Gain" : "Change",
                        "",
                        row -> rounded.apply(priced ? row.today - row.planned : row.planned - row.today)
                                        instanceof Value.Amount change
                                ? Value.of(change.number(), change.style().change())
                                : Value.BLANK)
                .build()
                .withoutBlankColumns();
    }

    /** The fall in the costs that are cash, or in the others, as the table of running costs shows it. */
    double shownGain(boolean cash) {
        return FootedCosts.sum(roundedCosts(), cost -> cost.cash == cash ? cost.today - cost.planned : 0);
    }

    /** The same for the plan's own costs. */
    double shownCost(boolean cash) {
        return FootedCosts.sum(roundedCosts(), cost -> cost.cash == cash ? cost.planned : 0);
    }

    /** A figure of that table, with the digits that it has there. */
    String shown(double sum) {
        return Numbers.fixed(sum, step() < 1 ? 2 : 0);
    }

    private List<Cost> roundedCosts() {
        return FootedCosts.of(costs(), step());
    }

    /** One step for the whole table, so that it reads across and down: the total's fourth digit, or a cent for a small total. */
    private double step() {
        double total = Math.max(
                overview.today().totals().cost(), overview.planned().totals().cost());
        return total < Numbers.LARGE_ESTIMATE ? 0.01 : Math.pow(10, Math.floor(Math.log10(total)) - 3);
    }

    /** Money is shown only where a shortage cost lets it differ from case to case: the gain or, with no stock of today, the cost. */
    public Table stresses(List<Stress> stresses) {
        BusinessCase money = new BusinessCase(overview);
        ToDoubleFunction<Stress> gain = stress -> money.pricesShortage() ? stress.gain() : Double.NaN;
        boolean showsCost = !overview.compares() && money.pricesShortage();
        return Table.of("If the inputs are off", stresses)
                .text("case", "The same stock, with", stress -> Words.capitalized(change(stress)))
                .value(
                        "gain",
                        "Gain",
                        Units.of(overview.result()).runningUnit(),
                        stress -> Value.of(gain.applyAsDouble(stress), NumberStyle.ESTIMATE_CHANGE))
                .estimate(
                        "cost",
                        "Total cost",
                        Units.of(overview.result()).runningUnit(),
                        stress -> showsCost ? stress.cost() : Double.NaN)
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
