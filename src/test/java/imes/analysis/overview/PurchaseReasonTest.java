package imes.analysis.overview;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.Action;
import imes.analysis.SiteResult;
import imes.model.Stock;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.tables.Draft;
import imes.testing.Fixtures;
import imes.testing.MixedNetworks;
import imes.testing.MixedScenarios;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each reason is checked by evaluating the whole scenario's stock without the spares. */
class PurchaseReasonTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void reasonsAreTrueWithClassesPoolsShopsAndDepotStock(int seed) {
        MixedScenarios mixed = MixedScenarios.of(seed, 5, 4);
        assertThat(untrue(mixed.draft(), mixed.options())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6})
    void reasonsAreTrueWithHubsAndSubParts(int seed) {
        assertThat(untrue(MixedNetworks.of(seed).draft(), SolverOptions.EXACT)).isEmpty();
    }

    /** The plan is solved for a higher target than it is then held to, which leaves a margin for some actions but not all. */
    @Test
    void aClassMeetsItsTargetWithoutAllTheActionsOfExtraService() {
        Draft draft = oneClass(0.9);
        Result plan = Planner.evaluate(
                draft.toScenario(),
                Fixtures.solve(oneClass(0.97)).all().stream()
                        .map(ItemResult::stock)
                        .toList(),
                SolverOptions.EXACT,
                Progress.NONE);
        List<ValuedAction> actions =
                Overview.of(draft, plan, SolverOptions.EXACT, Progress.NONE).actions();
        List<Action> extra = extraOf(actions);

        Result without = without(plan, extra, SolverOptions.EXACT);

        assertThat(extra).isNotEmpty().hasSizeLessThan(actions.size());
        assertThat(without.all().get(0).inClass().orElseThrow().missesTarget()).isFalse();
    }

    private static Draft oneClass(double target) {
        String items = IntStream.range(0, 12).mapToObj(i -> """
                        {"name": "P%d", "class": "All", "unitPrice": 1000, "perSystem": 1, "mtbur": 9000,
                         "depot": {"turnaround": "30 days"}, "bases": [{"name": "Porto", "spares": 1}]}""".formatted(i)).collect(Collectors.joining(","));
        return Fixtures.draft("""
                {"formatVersion": 3, "defaults": {"holdingRate": 0.2},
                 "fleets": [{"base": "Porto", "systems": 10, "hoursRun": 3000}],
                 "classes": [{"name": "All", "groupFillRate": %s}], "items": [%s]}""".formatted(target, items));
    }

    static List<String> untrue(Draft draft, SolverOptions options) {
        Result plan = Planner.solve(draft.toScenario(), options, Progress.NONE);
        List<ValuedAction> actions =
                Overview.of(draft, plan, options, Progress.NONE).actions();
        return actions.stream()
                .filter(each -> each.action().to().isPresent() && !isTrue(each, extraOf(actions), plan, options))
                .map(each -> each.action().item().name() + " at "
                        + each.action().to().orElseThrow().name() + ": " + each.reason())
                .toList();
    }

    private static List<Action> extraOf(List<ValuedAction> actions) {
        return actions.stream()
                .filter(each -> each.reason() == ValuedAction.Reason.EXTRA_SERVICE)
                .map(ValuedAction::action)
                .toList();
    }

    private static boolean isTrue(ValuedAction valued, List<Action> extra, Result plan, SolverOptions options) {
        Action action = valued.action();
        SiteResult site = action.to().orElseThrow();
        if (!site.isBase() || site.isFixed()) {
            return true;
        }
        Result with = without(plan, List.of(), options);
        Result without = without(plan, List.of(action), options);
        ItemResult item = without.all().get(plan.all().indexOf(site.result()));
        boolean pays = cost(without, site) > cost(with, site);
        boolean others = IntStream.range(0, item.part().root())
                .anyMatch(base -> base != site.index()
                        && new SiteResult(item, base).missesTarget()
                        && !new SiteResult(site.result(), base).missesTarget());
        boolean own = new SiteResult(item, site.index()).missesTarget();
        boolean ofClass = item.inClass().filter(whole -> whole.missesTarget()).isPresent();
        return switch (valued.reason()) {
            case BELOW_TARGET -> valued.fillRateBefore() < site.target();
            case KEEPS_TARGET -> own || others;
            case SAVES_SHORTAGE -> pays;
            case CLASS_TARGET -> classNeeds(action, extra, plan, options);
            case SERVES_POOL -> site.pool().isPresent() && (pays || others);
            case HUB_STOCK -> item.part().isHub(site.index()) && (pays || others);
            case EXTRA_SERVICE -> !(pays || own || others || ofClass);
            default -> false;
        };
    }

    /** Once the class's actions of extra service are left out. */
    private static boolean classNeeds(Action action, List<Action> extra, Result plan, SolverOptions options) {
        ItemResult part = action.to().orElseThrow().result();
        Stream<Action> ofClass = extra.stream()
                .filter(other -> other.to().orElseThrow().result().inClass().equals(part.inClass()));
        Result without = without(plan, Stream.concat(Stream.of(action), ofClass).toList(), options);
        return without.all()
                .get(plan.all().indexOf(part))
                .inClass()
                .orElseThrow()
                .missesTarget();
    }

    /** Of the part itself. What its spares add to the wait of a shared shop's other parts is no part of their case. */
    private static double cost(Result result, SiteResult site) {
        return result.plans().stream()
                .filter(each -> each.item().name().equals(site.itemName()))
                .mapToDouble(Plan::cost)
                .sum();
    }

    private static Result without(Result plan, List<Action> actions, SolverOptions options) {
        List<Stock> stocks =
                new ArrayList<>(plan.all().stream().map(ItemResult::stock).toList());
        for (Action action : actions) {
            SiteResult site = action.to().orElseThrow();
            int at = plan.all().indexOf(site.result());
            Stock stock = stocks.get(at);
            stocks.set(at, stock.withLevel(site.index(), stock.level(site.index()) - action.quantity()));
        }
        return Planner.evaluate(plan.scenario(), stocks, options, Progress.NONE);
    }
}
