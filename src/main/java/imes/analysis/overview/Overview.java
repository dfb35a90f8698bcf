package imes.analysis.overview;

import imes.analysis.Comparison;
import imes.analysis.Decisions;
import imes.analysis.SiteResult;
import imes.analysis.Totals;
import imes.model.CostBasis;
import imes.model.Families;
import imes.model.Item;
import imes.model.Problem;
import imes.model.Scenario;
import imes.model.Site;
import imes.optimize.solver.SolverOptions;
import imes.result.ClassResult;
import imes.result.FleetAvailability;
import imes.result.ItemResult;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.ItemDraft;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * The plan against the stock that is owned today. Both sides count only the items that have a plan.
 *
 * @param actions best value first
 * @param sites the bases, then the depot
 * @param adoptedBudget what the budget spends that the fixed levels came from
 * @param classes none if no part has a class
 * @param ofToday the inputs under which today's stock is measured
 * @param tried the changes that the plan's inputs have, and today's lack
 */
public record Overview(
        Result result,
        Side today,
        Side planned,
        List<ValuedAction> actions,
        List<Subtotal<Site>> sites,
        List<Subtotal<String>> classes,
        List<Concern> concerns,
        OptionalDouble adoptedBudget,
        Scenario ofToday,
        List<String> tried) {
    /** One stock's totals, the share of the fleet that then lacks no part, the classes that miss their targets, and what its scrap costs. */
    public record Side(Totals totals, double availability, List<String> missedClasses, double replacementSpend) {
        private static Side of(Result result) {
            return new Side(
                    Totals.of(result),
                    FleetAvailability.of(result),
                    result.classes().stream()
                            .filter(ClassResult::missesTarget)
                            .map(ClassResult::name)
                            .toList(),
                    result.replacementSpend());
        }
    }

    /** {@code draft} gives the parts' classes. */
    public static Overview of(Draft draft, Result result, SolverOptions options, Progress progress) {
        return of(draft, Optional.empty(), result, options, progress);
    }

    /** For each sub-part, the sites of the fitted parts that it is inside, at any depth. */
    private static Map<String, List<Comparison.Pair>> sitesOfParents(Comparison comparison, Scenario scenario) {
        Map<String, Comparison.ItemPair> compared = comparison.items().stream()
                .collect(Collectors.toMap(item -> item.item().name(), item -> item));
        List<Item> inFamilies = scenario.all().stream()
                .filter(item ->
                        item.part().isSubPart() || !item.part().breakdown().isEmpty())
                .toList();
        Map<String, List<Comparison.Pair>> sites = new HashMap<>();
        for (Problem group : Problem.interacting(inFamilies)) {
            for (Item parent : group.items()) {
                Comparison.ItemPair pair = compared.get(parent.name());
                if (pair != null && !parent.part().isSubPart()) {
                    List<Comparison.Pair> own = pair.sites();
                    Families.withSubParts(List.of(parent.name()), group.items())
                            .forEach(name -> sites.computeIfAbsent(name, any -> new ArrayList<>())
                                    .addAll(own));
                }
            }
        }
        return sites;
    }

    /** Under a trial, today stays what it was before, so the gain includes what the tried changes save. */
    public static Overview of(
            Draft draft, Optional<Trial> trial, Result result, SolverOptions options, Progress progress) {
        Result solved = result.planned();
        Optional<Scenario> untried = trial.flatMap(tried -> tried.today(solved));
        Scenario ofToday = untried.orElseGet(solved::scenario);
        Comparison comparison = Comparison.withToday(ofToday, solved, options, progress);
        List<Comparison.Pair> changes = new ArrayList<>();
        List<ValuedAction> actions = new ArrayList<>();
        Map<String, List<Comparison.Pair>> ofParents = sitesOfParents(comparison, result.scenario());
        BusyShops shops = BusyShops.of(solved, options);
        ClassMargins margins = new ClassMargins();
        for (Comparison.ItemPair item : comparison.items()) {
            List<Comparison.Pair> sites = item.sites();
            ItemResult planned = item.after().orElseThrow();
            changes.addAll(sites);
            actions.addAll(ValuedAction.of(
                    planned,
                    new Reasons(planned, solved, shops, margins),
                    sites,
                    ofParents.getOrDefault(planned.part().name(), sites)));
        }
        actions.sort(ValuedAction.BEST_FIRST);
        Map<String, String> classes = draft.items().stream()
                .filter(item -> !item.className().isEmpty())
                .collect(Collectors.toMap(ItemDraft::name, ItemDraft::className));
        // A method may refuse today's stock, as Kim's does spares at the depot. Then there is nothing to compare.
        Result today = comparison.itemsWithoutPlan().isEmpty()
                ? comparison.before()
                : new Result(result.info(), result.method(), List.of());
        return new Overview(
                result,
                Side.of(today),
                Side.of(solved),
                List.copyOf(actions),
                Subtotal.by(SiteResult::site, Site.DEPOT, changes, actions),
                classes.isEmpty()
                        ? List.of()
                        : Subtotal.by(site -> classes.getOrDefault(site.itemName(), ""), "", changes, actions),
                Concern.in(result),
                Decisions.adoptedBudget(draft),
                ofToday,
                trial.filter(any -> untried.isPresent()).map(Trial::changes).orElse(List.of()));
    }

    /** Whether the parts that have a plan state no spare as owned. */
    public boolean ownsNothing() {
        return result.plans().stream().allMatch(plan -> plan.item().owned().total() == 0);
    }

    /** Nobody would run with empty shelves, so a gain over them would flatter any plan. This leaves such a today out. */
    public Overview withoutEmptyShelves() {
        if (!ownsNothing()) {
            return this;
        }
        Side none = Side.of(new Result(result.info(), result.method(), List.of()));
        return new Overview(result, none, planned, actions, sites, classes, concerns, adoptedBudget, ofToday, tried);
    }

    /** Whether there is both a plan and a measure of today's stock. */
    public boolean compares() {
        return !Double.isNaN(today.availability);
    }

    /** The fall in running cost, which holds the cost of owning the new spares; NaN if there is none to compare. */
    public double gain() {
        return compares() && result.scenario().costBasis() == CostBasis.RUNNING_COST
                ? today.totals.cost() - planned.totals.cost()
                : Double.NaN;
    }
}
