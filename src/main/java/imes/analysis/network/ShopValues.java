package imes.analysis.network;

import imes.analysis.SiteResult;
import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ClassResult;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.tables.Range;
import imes.wording.Warnings;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What one more channel at each shop, and stock at the depot, would save once the spares are planned anew. */
public record ShopValues(List<Channel> channels, List<ShopUpgrade> shared, List<Pooling> pooling) {
    public ShopValues {
        channels = List.copyOf(channels);
        shared = List.copyOf(shared);
        pooling = List.copyOf(pooling);
    }

    /** The saving in holding and shortage cost, before the channel's own price; NaN where that is unknown. */
    public record Channel(SiteResult site, double saving, double sparesFreed, double price) {}

    /** The plan with depot stock against the best one without. */
    public record Pooling(Plan pooled, Plan unpooled) {
        public double saving() {
            return unpooled.cost() - pooled.cost();
        }
    }

    /** Covers the items that have a plan, and every shared shop. */
    public static ShopValues of(Result result, SolverOptions options, Progress progress) {
        List<ItemResult> items =
                (result.overloads().isEmpty() ? Warnings.requirePlan(result) : result.planned()).items();
        List<SiteResult> shops = items.stream()
                .flatMap(SiteResult::all)
                .filter(site -> site.load() > 0 && site.shop().isEmpty())
                .toList();
        List<Channel> channels = Parallel.ALL_PROCESSORS.map(shops, (site, part) -> oneMore(site), progress).stream()
                .sorted(Comparator.comparingDouble(channel -> -channel.saving()))
                .toList();
        List<Pooling> pooling = items.stream()
                .filter(item -> item.item().depot().holdingCost().isPresent())
                .flatMap(item -> pooling(item, options).stream())
                .toList();
        return new ShopValues(channels, ShopUpgrade.of(result, channels.isEmpty() ? progress : Progress.NONE), pooling);
    }

    private static Channel oneMore(SiteResult site) {
        Plan plan = site.result().plan().orElseThrow();
        OptionalInt more = OptionalInt.of((int) Range.CHANNELS.clamp(site.channels() + 1));
        Item stocked = plan.stocked();
        // Within a class, what the item's better service lets the others save is counted at the class's price.
        double unmetPrice = site.result().inClass().map(ClassResult::price).orElse(0.0);
        SolverOptions options = SolverOptions.of(site.result().method());
        Plan before = unmetPrice == 0
                ? plan
                : Planner.solveAtPrice(stocked, unmetPrice, options).plan().orElse(plan);
        ItemResult larger = Planner.solveAtPrice(
                site.isDepot()
                        ? stocked.withDepot(stocked.depot().withChannels(more))
                        : stocked.withBases(stocked.bases().stream()
                                .map(base -> base.name().equals(site.name()) ? base.with(base.spares(), more) : base)
                                .toList()),
                unmetPrice,
                options);
        SiteResult after = new SiteResult(larger, site.index());
        OptionalDouble price = site.isDepot()
                ? plan.stocked().depot().channelCost()
                : plan.stocked().bases().get(site.index()).channelCost();
        return new Channel(
                site,
                before.cost()
                        - before.channelCost()
                        - after.planned(Plan::cost)
                        + unmetPrice * (before.unmetDemand() - after.planned(Plan::unmetDemand)),
                before.stocked().totalSpares()
                        - after.planned(other -> other.stocked().totalSpares()),
                price.orElse(Double.NaN));
    }

    private static Optional<Pooling> pooling(ItemResult item, SolverOptions options) {
        Item bare = item.stocked()
                .withDepot(item.stocked()
                        .depot()
                        .withSpares(0)
                        .withFixedSpares(OptionalInt.empty())
                        .withHoldingCost(OptionalDouble.empty()));
        return Planner.solveAtPrice(bare, item.inClass().map(ClassResult::price).orElse(0.0), options)
                .plan()
                .map(unpooled -> new Pooling(item.plan().orElseThrow(), unpooled));
    }
}
