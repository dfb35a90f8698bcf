package imes.advice;

import static imes.testing.Fixtures.assertExact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import imes.analysis.Action;
import imes.analysis.ChannelAction;
import imes.analysis.Replanning;
import imes.analysis.overview.BusinessCase;
import imes.analysis.overview.Concern;
import imes.analysis.overview.Overview;
import imes.model.ClassTarget;
import imes.model.Item;
import imes.model.Objective;
import imes.optimize.Planner;
import imes.presentation.OverviewTables;
import imes.presentation.OverviewText;
import imes.presentation.PlanTables;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ServiceLevel;
import imes.work.Progress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules that a plan's tables and summary keep, whichever features meet. */
class MixedTotalsTest {
    private static final String CASES = "imes.advice.MixedCase#all";

    @ParameterizedTest
    @MethodSource(CASES)
    void theRowsOfThePlanAddUpToItsTotal(MixedCase mixed) {
        Result plan = mixed.plan();
        int spares =
                plan.plans().stream().mapToInt(each -> each.stock().total()).sum();

        for (Table table : List.of(PlanTables.items(plan), PlanTables.sites(plan))) {
            double terms = Stream.of("holding", "shortage", "loanCost", "channelCost")
                    .mapToDouble(key -> sum(table, key))
                    .sum();
            assertExact(sum(table, "cost"), plan.totalCost(), table.title());
            assertExact(terms, plan.totalCost(), "terms of " + table.title());
            assertExact(sum(table, "spares"), spares, "spares of " + table.title());
        }
    }

    @ParameterizedTest
    @MethodSource(CASES)
    void theSubtotalsAddUpToTodayAgainstThePlan(MixedCase mixed) {
        Overview overview = mixed.overview();
        OverviewTables tables = new OverviewTables(overview);
        Table whole = tables.todayAgainstPlan();
        Action.Sum actions = Action.Sum.of(Action.of(mixed.plan()));

        for (String side : List.of("today", "plan")) {
            double terms = Stream.of("Holding", "Shortage", "Loan", "Bench")
                    .mapToDouble(term -> line(whole, term, side))
                    .sum();
            assertExact(terms, line(whole, "Total cost", side), side);
        }
        assertExact(line(whole, "Total cost", "plan"), mixed.plan().totalCost(), "the plan's cost");
        // People are shown no gain where no shortage is priced, or there is no running cost to compare.
        double gain = new BusinessCase(overview).pricesShortage() && !Double.isNaN(overview.gain())
                ? -line(whole, "Total cost", "difference")
                : 0;
        for (Table table :
                overview.classes().isEmpty() ? List.of(tables.sites()) : List.of(tables.sites(), tables.classes())) {
            assertExact(sum(table, "totalGain"), gain, "gain of " + table.title());
            assertExact(sum(table, "owned"), line(whole, "Spares", "today"), "owned");
            assertExact(sum(table, "spares"), line(whole, "Spares", "plan"), "planned");
            assertExact(sum(table, "missedToday"), line(whole, "Missed", "today"), "missed today");
            assertExact(sum(table, "missed"), line(whole, "Missed", "plan"), "missed");
            assertExact(sum(table, "toBuy") - sum(table, "toRelease"), line(whole, "Spares", "difference"), "change");
            assertExact(sum(table, "toMove"), actions.toMove(), "moves");
            assertExact(sum(table, "purchase"), sum(tables.actions(), "purchase"), "purchase");
        }
        assertExact(sum(tables.channels(), "channelCost"), line(whole, "Bench", "difference"), "channels");
    }

    @ParameterizedTest
    @MethodSource(CASES)
    void theActionsTurnTodaysStockAndChannelsIntoThePlan(MixedCase mixed) {
        List<ChannelAction> channels = ChannelAction.of(mixed.plan());

        for (ItemResult result : mixed.plan().planned().items()) {
            Item item = result.item();
            int[] levels = item.owned().levels(item.part().size());
            for (Action action : Action.of(result)) {
                action.from().ifPresent(site -> levels[site.index()] -= action.quantity());
                action.to().ifPresent(site -> levels[site.index()] += action.quantity());
            }
            for (ChannelAction action : channels) {
                if (action.shop().isPresent()) {
                    item = item.withChannels(action.shop().get(), action.to());
                } else if (action.item().orElseThrow().equals(item.name())) {
                    item = item.with(item.owned().withChannels(action.site().index(), OptionalInt.of(action.to())));
                }
            }
            assertThat(item.owned().withLevels(levels)).as(item.name()).isEqualTo(result.stock());
        }
    }

    @ParameterizedTest
    @MethodSource(CASES)
    void thePlanGivesWhatItSaysOnceItIsOwned(MixedCase mixed) {
        Result owned = Planner.evaluate(
                Replanning.asBuilt(mixed.plan()).map(item -> stocked(item, mixed.plan())),
                mixed.options(),
                Progress.NONE);

        for (ItemResult planned : mixed.plan().planned().items()) {
            Plan measured = owned.items()
                    .get(mixed.plan().items().indexOf(planned))
                    .plan()
                    .orElseThrow();
            assertThat(measured.cost())
                    .as(planned.item().name())
                    .isCloseTo(planned.plan().orElseThrow().cost(), withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @MethodSource(CASES)
    void theSummaryCountsTheTargetsThatAreMissed(MixedCase mixed) {
        Overview overview = mixed.overview();
        Result today = Planner.evaluate(mixed.plan().planned().scenario(), mixed.options(), Progress.NONE);
        long missed = missed(mixed.plan());

        assertThat(overview.planned().totals().missedTargets()).isEqualTo(missed);
        assertThat(overview.today().totals().missedTargets()).isEqualTo(missed(today));
        assertThat(overview.concerns())
                .filteredOn(concern ->
                        concern.kind() == Concern.Kind.MISSED_TARGET || concern.kind() == Concern.Kind.MISSED_CLASS)
                .hasSize((int) missed);
        if (missed > 0) {
            assertThat(new OverviewText(overview).summary())
                    .doesNotContain("No target is missed")
                    .contains("missed targets from " + missed(today) + " to " + missed);
        }
    }

    private static Item stocked(Item item, Result plan) {
        ItemResult result = plan.items().stream()
                .filter(each -> each.item().name().equals(item.name()))
                .findFirst()
                .orElseThrow();
        return item.with(
                item.owned().withLevels(result.stock().levels(item.part().size())));
    }

    /** Counted from the fill rates themselves. */
    private static long missed(Result result) {
        long missed = 0;
        Map<ClassTarget, Double> margins = new HashMap<>();
        for (Plan plan : result.plans()) {
            Objective objective = plan.item().objective();
            for (int base = 0; base < plan.size(); base++) {
                ServiceLevel service = plan.service().get(base);
                double demand = plan.part().point(base).demand();
                if (plan.part().point(base).runs()
                        && service.of(objective.at(base).measure())
                                < objective.at(base).minFillRate()) {
                    missed++;
                }
                objective
                        .classTarget()
                        .ifPresent(target -> margins.merge(
                                target, demand * (service.demandFillRate() - target.fillRate()), Double::sum));
            }
        }
        return missed + margins.values().stream().filter(margin -> margin < 0).count();
    }

    private static double sum(Table table, String key) {
        return table.has(key)
                ? IntStream.range(0, table.rows())
                        .mapToDouble(row -> number(table, key, row))
                        .sum()
                : 0;
    }

    private static double line(Table table, String figure, String key) {
        return IntStream.range(0, table.rows())
                .filter(row -> table.column("figure").at(row).show().startsWith(figure))
                .mapToDouble(row -> number(table, key, row))
                .sum();
    }

    private static double number(Table table, String key, int row) {
        return table.column(key).at(row) instanceof Value.Amount amount ? amount.number() : 0;
    }
}
