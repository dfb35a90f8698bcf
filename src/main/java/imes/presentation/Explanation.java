package imes.presentation;

import imes.analysis.Neighborhood;
import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.analysis.supply.Wait;
import imes.model.CostBasis;
import imes.model.Part;
import imes.model.StockPoint;
import imes.model.Terms;
import imes.optimize.part.FreeSpares;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Says in plain sentences why a plan is as it is. */
public final class Explanation {
    private Explanation() {}

    /** What set one base's level, what a spare less or more would do, and which shop holds it back. */
    public static String of(ItemResult result, int index, Units units) {
        Neighborhood neighborhood = new Neighborhood(result);
        Plan plan = neighborhood.plan();
        StockPoint base = plan.part().point(index);
        Terms terms = plan.item().objective().at(index);
        int level = plan.spares(index);
        String more = change(plan, neighborhood.with(index, level + 1), index, units);
        if (terms.levels().isFixed()) {
            return base.name() + " is fixed at " + Words.count(level, "spare") + "; one more would " + more + "."
                    + wait(result, index, units);
        }
        if (!result.item().objective().asksForStock()) {
            return "";
        }
        if (level == 0) {
            return base.name() + " needs no spares: one would " + more + "." + wait(result, index, units)
                    + bottleneck(result, index);
        }
        Plan fewer = neighborhood.with(index, level - 1);
        String reason = !fewer.meetsTarget(index)
                ? " to meet its " + Numbers.target(terms.minFillRate()) + " target"
                        + base.pool().map(pool -> " with pool " + pool.name()).orElse("")
                : FreeSpares.at(Task.of(result.item(), SolverOptions.of(result.method())), index)
                        ? ", as they cost nothing to hold"
                        : result.inClass()
                                .filter(whole -> whole.price() > 0)
                                .map(whole -> " as its part of the target of class " + whole.name())
                                .orElse(" because that costs least");
        return base.name() + " needs " + Words.count(level, "spare") + reason + ". One fewer would "
                + change(plan, fewer, index, units) + "; one more would " + more + "." + wait(result, index, units)
                + bottleneck(result, index);
    }

    private static String change(Plan plan, Plan other, int index, Units units) {
        double extra = other.cost() - plan.cost();
        boolean othersMiss = IntStream.range(0, plan.size())
                .anyMatch(i -> i != index && plan.meetsTarget(i) && !other.meetsTarget(i));
        return "give a fill rate of "
                + Numbers.percent(other.served(index))
                + (plan.item().costBasis() != CostBasis.RUNNING_COST
                        ? ""
                        : (extra >= 0
                                ? " and cost " + units.roughAmount(extra) + " more"
                                : " and save " + units.roughAmount(-extra)))
                + (!othersMiss
                        ? ""
                        : other.spares(index) < plan.spares(index)
                                ? ", and leave other bases"
                                        + (plan.part().point(index).pool().isPresent() ? " of its pool" : "")
                                        + " below their targets"
                                : ", but crowd the depot until another base misses its target");
    }

    private static String wait(ItemResult result, int index, Units units) {
        return Wait.at(new SiteResult(result, index))
                .map(wait -> " " + new SupplyText(units).of(wait))
                .orElse("");
    }

    /** Of the shops on its route. The wait for a sub-part may hide a queue, so then no queue is ruled out. */
    private static String bottleneck(ItemResult result, int index) {
        Part part = result.part();
        Optional<SiteResult> busiest = IntStream.of(part.depotFirst())
                .filter(point -> point == index || part.flow(index, point) > 0)
                .mapToObj(point -> new SiteResult(result, point))
                .filter(site -> site.load() > 0)
                .max(Comparator.comparingDouble(SiteResult::load));
        if (busiest.isEmpty()) {
            return part.breakdown().isEmpty() ? " Its repairs never wait in a queue." : "";
        }
        SiteResult site = busiest.get();
        String unnamed = site.index() == index ? "its own" : Labels.shop(site.site());
        return " The busiest shop that it uses is "
                + site.shop().map(use -> Labels.shop(use.id())).orElse(unnamed) + ", at "
                + Numbers.percent(site.load(), 0) + " load.";
    }

    /** Sub-parts by themselves have none. */
    private static String lowestFillRate(Result result, Totals totals) {
        if (Double.isNaN(totals.lowestFillRate())) {
            return "";
        }
        return (result.countsOnlyShelves()
                        ? "; the lowest fill rate is "
                        : "; the lowest fill rate, as the targets count it, is ")
                + Numbers.percent(totals.lowestFillRate());
    }

    /** The headline figures as a sentence. */
    public static String summary(Result result) {
        if (result.plans().isEmpty()) {
            return "There is no plan.";
        }
        Totals totals = Totals.of(result);
        int left = result.items().size() - result.plans().size();
        Units units = Units.of(result);
        String spares = Words.count(totals.spares(), "spare");
        return (units.hasRunningCosts()
                        ? "Total cost " + units.amount(totals.cost()) + " with " + spares
                        : "The plan has " + spares
                                + (units.costBasis() == CostBasis.PRICE ? ", worth " + units.price(totals.cost()) : ""))
                + lowestFillRate(result, totals) + "."
                + (left > 0 ? " This leaves out " + Words.count(left, "part") + " with no plan." : "")
                + (" " + new ActionTables(result).summary()).stripTrailing()
                + (result.replacementSpend() > 0
                        ? " Replacing scrapped units takes a further " + units.roughRunning(result.replacementSpend())
                                + "."
                        : "");
    }
}
