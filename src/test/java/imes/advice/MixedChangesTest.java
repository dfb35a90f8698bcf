package imes.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import imes.analysis.Decisions;
import imes.analysis.SiteResult;
import imes.analysis.network.LendingValue;
import imes.analysis.network.ShopValues;
import imes.model.Item;
import imes.optimize.solver.SolverOptions;
import imes.result.ClassResult;
import imes.result.FixedLevels;
import imes.result.Result;
import imes.tables.Adjustment;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Inputs;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.SharedTables;
import imes.testing.Fixtures;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules that hold between two plans, whichever features meet. Each change is made in the tables, as a planner would make it. */
class MixedChangesTest {
    private static final String CASES = "imes.advice.MixedCase#all";

    @ParameterizedTest
    @MethodSource(CASES)
    void lendingSavesTheDifferenceOfTwoSolves(MixedCase mixed) {
        assumeFalse(asBuilt(mixed).plans().isEmpty());
        Draft apart = mixed.draft()
                .withTables(SharedTables.of(
                        mixed.draft().tables().rows().filter(row -> row.place().level() != Level.POOL)));

        assertSaves(
                LendingValue.of(asBuilt(mixed), Progress.NONE).parts().stream()
                        .mapToDouble(LendingValue.Saving::saving)
                        .sum(),
                Fixtures.solve(apart),
                asBuilt(mixed));
    }

    @ParameterizedTest
    @MethodSource(CASES)
    void aChannelSavesTheDifferenceOfTwoSolves(MixedCase mixed) {
        Result plan = asBuilt(mixed);
        assumeFalse(plan.plans().isEmpty());
        ShopValues values = ShopValues.of(plan, SolverOptions.EXACT, 1, Progress.NONE);

        values.shared().stream().limit(1).forEach(upgrade -> {
            Draft more = mixed.draft()
                    .change(
                            Place.of(upgrade.shop().id()),
                            shop -> shop.with(Field.CHANNELS, upgrade.shop().channels() + 1));
            assertSaves(upgrade.oneMore().cost(), plan, Fixtures.solve(more));
        });
        values.channels().stream().limit(1).forEach(channel -> {
            SiteResult site = channel.site();
            Draft more = site.isDepot()
                    ? mixed.draft()
                            .change(
                                    Place.item(site.itemName()),
                                    part -> part.with(Field.DEPOT_CHANNELS, site.channels() + 1))
                    : mixed.draft()
                            .change(
                                    Place.row(site.itemName(), site.name()),
                                    row -> row.with(Field.CHANNELS, site.channels() + 1));
            assertSaves(channel.saving(), plan, Fixtures.solve(more));
        });
        if (!values.pooling().isEmpty()) {
            Result unpooled = Fixtures.solve(plan.scenario()
                    .map(item -> item.withDepotStock(false))
                    .items()
                    .toArray(Item[]::new));
            assertSaves(
                    values.pooling().stream()
                            .mapToDouble(ShopValues.Pooling::saving)
                            .sum(),
                    unpooled,
                    plan);
        }
    }

    @ParameterizedTest
    @MethodSource(CASES)
    void fixedLevelsCostTheDifferenceOfTwoSolves(MixedCase mixed) {
        Draft fixed = withOneFixed(mixed);
        Result plan = mixed.solve(fixed);

        assertSaves(
                FixedLevels.in(plan).orElseThrow().extraCost(),
                plan,
                mixed.solve(Decisions.release(fixed, fixed.items())));
    }

    @ParameterizedTest
    @MethodSource(CASES)
    void aFixedLevelRemovesNoOtherTarget(MixedCase mixed) {
        Result plan = mixed.solve(withOneFixed(mixed));

        assertThat(planned(plan)).containsAll(planned(mixed.plan()));
        assertThat(plan.items().stream().flatMap(SiteResult::bases).filter(SiteResult::missesTarget))
                .allMatch(SiteResult::isFixed);
        assertThat(plan.classes()).noneMatch(whole -> whole.missesTarget() && whole.unfixedFillRate() < whole.target());
    }

    @ParameterizedTest
    @MethodSource(CASES)
    void aTighterTargetIsNeverCheaper(MixedCase mixed) {
        assumeFalse(mixed.plan().plans().isEmpty());
        Inputs inputs = Inputs.of(mixed.draft());
        Result tighter = mixed.solve(inputs.adjusted(
                        List.of(new Adjustment(Field.MIN_FILL_RATE, Optional.empty(), Adjustment.Mode.GAP, 0.1)))
                .draft());
        assumeTrue(planned(tighter).containsAll(planned(mixed.plan())), "The tighter targets can be met.");
        // Where fixed levels put a class's target out of reach, a lesser one applies.
        assumeTrue(tighter.classes().stream().filter(ClassResult::missesTarget).count()
                <= mixed.plan().classes().stream()
                        .filter(ClassResult::missesTarget)
                        .count());

        assertThat(planned(mixed.plan())).isEqualTo(planned(tighter));
        assertThat(tighter.totalCost() / mixed.plan().totalCost()).isGreaterThanOrEqualTo(1 - 1e-9);
    }

    /** A level of 0 at one base of a part that has a plan. */
    private static Draft withOneFixed(MixedCase mixed) {
        List<SiteResult> bases = mixed.plan().planned().items().stream()
                .flatMap(SiteResult::bases)
                .toList();
        assumeFalse(bases.isEmpty());
        SiteResult site = mixed.oneOf(bases);
        return mixed.draft().change(Place.row(site.itemName(), site.name()), row -> row.with(Field.FIXED_SPARES, 0));
    }

    private static Result asBuilt(MixedCase mixed) {
        return mixed.options().sizeChannels() ? Fixtures.solve(mixed.draft()) : mixed.plan();
    }

    /** Where one side plans a part that the other cannot, the totals do not compare, and no saving may be shown. */
    private static void assertSaves(double saving, Result dearer, Result cheaper) {
        if (planned(dearer).equals(planned(cheaper))) {
            // A shop that may be full leaves parts with no plan, and then its upgrade is not valued either.
            if (dearer.overloads().isEmpty() || !Double.isNaN(saving)) {
                assertThat(saving)
                        .isCloseTo(dearer.totalCost() - cheaper.totalCost(), within(1e-9 * dearer.totalCost()));
            }
        } else {
            assertThat(saving).isNaN();
        }
    }

    private static List<String> planned(Result result) {
        return result.plans().stream().map(plan -> plan.item().name()).toList();
    }
}
