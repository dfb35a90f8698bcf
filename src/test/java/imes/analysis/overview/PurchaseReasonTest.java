package imes.analysis.overview;

import static org.assertj.core.api.Assertions.assertThat;

import imes.analysis.Action;
import imes.analysis.SiteResult;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.tables.Draft;
import imes.testing.MixedNetworks;
import imes.testing.MixedScenarios;
import imes.work.Progress;
import java.util.List;
import java.util.stream.IntStream;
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

    static List<String> untrue(Draft draft, SolverOptions options) {
        Result plan = Planner.solve(draft.toScenario(), options, Progress.NONE);
        return Overview.of(draft, plan, options, Progress.NONE).actions().stream()
                .filter(each -> each.action().to().isPresent() && !isTrue(each, plan, options))
                .map(each -> each.action().item().name() + " at "
                        + each.action().to().orElseThrow().name() + ": " + each.reason())
                .toList();
    }

    private static boolean isTrue(ValuedAction valued, Result plan, SolverOptions options) {
        Action action = valued.action();
        SiteResult site = action.to().orElseThrow();
        if (!site.isBase() || site.isFixed()) {
            return true;
        }
        Result with = without(plan, site, 0, options);
        Result without = without(plan, site, action.quantity(), options);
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
            case CLASS_TARGET -> ofClass;
            case SERVES_POOL -> site.pool().isPresent() && (pays || others);
            case HUB_STOCK -> item.part().isHub(site.index()) && (pays || others);
            case EXTRA_SERVICE -> !(pays || own || others || ofClass);
            default -> false;
        };
    }

    /** Of the part itself. What its spares add to the wait of a shared shop's other parts is no part of their case. */
    private static double cost(Result result, SiteResult site) {
        return result.plans().stream()
                .filter(each -> each.item().name().equals(site.itemName()))
                .mapToDouble(Plan::cost)
                .sum();
    }

    private static Result without(Result plan, SiteResult site, int spares, SolverOptions options) {
        return Planner.evaluate(
                plan.scenario(),
                plan.all().stream()
                        .map(item -> item.item().name().equals(site.itemName())
                                ? item.stock().withLevel(site.index(), (int) site.spares() - spares)
                                : item.stock())
                        .toList(),
                options,
                Progress.NONE);
    }
}
