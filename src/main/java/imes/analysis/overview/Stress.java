package imes.analysis.overview;

import imes.analysis.Comparison;
import imes.analysis.Totals;
import imes.model.Item;
import imes.model.Scenario;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Result;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The plan's stock against today's, if one input proves wrong once the spares are bought. Nothing is planned anew.
 *
 * @param factor what the input is multiplied by
 * @param gain NaN where there is none to compare
 * @param planned what the plan's stock then gives; {@link Totals#NONE} where it cannot be measured
 */
public record Stress(Input input, double factor, double gain, Totals planned) {

    /** How far each input is moved, either way. */
    public static final double SHARE = 0.25;

    /** What proves wrong. */
    public enum Input {
        NOTHING,
        /** Every part's time between removals, after any history. */
        MTBUR,
        SHORTAGE_COST
    }

    /** The case as stated, and then each input lower and higher. There are none without a plan. */
    public static List<Stress> of(Overview overview, SolverOptions options, Progress progress) {
        if (overview.result().plans().isEmpty()) {
            return List.of();
        }
        List<Stress> cases = new ArrayList<>();
        cases.add(
                new Stress(Input.NOTHING, 1, overview.gain(), overview.planned().totals()));
        cases.add(withMtbur(overview, 1 - SHARE, options, progress.part(0, 2)));
        cases.add(withMtbur(overview, 1 + SHARE, options, progress.part(1, 2)));
        BusinessCase money = new BusinessCase(overview);
        if (money.pricesShortage()) {
            // With the stock held, the backorders stay as they are.
            DoubleStream.of(1 - SHARE, 1 + SHARE)
                    .forEach(factor -> cases.add(new Stress(
                            Input.SHORTAGE_COST,
                            factor,
                            money.cashGain() + factor * money.shortageGain(),
                            overview.planned().totals())));
        }
        return List.copyOf(cases);
    }

    /** The running cost of the plan's stock in this case; NaN where it cannot be measured. */
    public double cost() {
        if (planned.equals(Totals.NONE)) {
            return Double.NaN;
        }
        return planned.cost() + (input == Input.SHORTAGE_COST ? (factor - 1) * planned.shortage() : 0);
    }

    private static Stress withMtbur(Overview overview, double factor, SolverOptions options, Progress progress) {
        Result plan = overview.result().planned();
        UnaryOperator<Item> off = item ->
                item.with(item.part().map(point -> point.withFleet(point.operating(), point.failureRate() / factor)));
        Scenario changed = plan.scenario().map(off);
        Result held = Planner.evaluate(
                changed, plan.all().stream().map(ItemResult::stock).toList(), options, progress.unseen());
        double gain = Double.isNaN(overview.gain())
                ? Double.NaN
                : fallOverAll(Comparison.withToday(overview.ofToday().map(off), held, options, progress));
        return new Stress(Input.MTBUR, factor, gain, Totals.ofWhole(held).orElse(Totals.NONE));
    }

    private static double fallOverAll(Comparison comparison) {
        return comparison.itemsWithoutPlan().isEmpty()
                ? comparison.totals(comparison.before()).cost()
                        - comparison.totals(comparison.after()).cost()
                : Double.NaN;
    }
}
