package imes.analysis.network;

import imes.analysis.SiteResult;
import imes.model.Item;
import imes.model.Objective;
import imes.optimize.part.PartSolver;
import imes.optimize.solver.SolverOptions;
import imes.optimize.solver.Task;
import imes.optimize.solver.WorkLimit;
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
                .filter(item -> item.part().depot().holdsStock())
                .flatMap(item -> pooling(item, options).stream())
                .toList();
        return new ShopValues(channels, ShopUpgrade.of(result, channels.isEmpty() ? progress : Progress.NONE), pooling);
    }

    private static Channel oneMore(SiteResult site) {
        Plan plan = site.result().plan().orElseThrow();
        OptionalInt more = OptionalInt.of((int) Range.CHANNELS.clamp(site.channels() + 1));
        // Within a class, what the item's better service lets the others save is counted at the class's price.
        double unmetPrice = site.result().inClass().map(ClassResult::price).orElse(0.0);
        SolverOptions options = SolverOptions.of(site.result().method());
        Item item = site.result().stocked();
        Plan before = unmetPrice == 0
                ? plan
                : atPrice(item, plan, unmetPrice, options).plan().orElse(plan);
        SiteResult after = new SiteResult(
                atPrice(item.with(plan.stock().withChannels(site.index(), more)), plan, unmetPrice, options),
                site.index());
        return new Channel(
                site,
                before.cost()
                        - before.channelCost()
                        - after.planned(Plan::cost)
                        + unmetPrice * (before.unmetDemand() - after.planned(Plan::unmetDemand)),
                before.stock().total() - after.planned(other -> other.stock().total()),
                site.terms().channelCost().orElse(Double.NaN));
    }

    private static ItemResult atPrice(Item item, Plan plan, double price, SolverOptions options) {
        Task task = Task.of(item, options).with(plan.traffic());
        Objective priced = task.objective()
                .with(i -> task.objective()
                        .at(i)
                        .withUnmetCost(price * item.part().point(i).demand()));
        return new PartSolver()
                .solve(List.of(task.with(priced)), WorkLimit.forParts(1), Progress.NONE)
                .get(0);
    }

    private static Optional<Pooling> pooling(ItemResult item, SolverOptions options) {
        Plan plan = item.plan().orElseThrow();
        return atPrice(
                        item.stocked().withDepotStock(false),
                        plan,
                        item.inClass().map(ClassResult::price).orElse(0.0),
                        options)
                .plan()
                .map(unpooled -> new Pooling(plan, unpooled));
    }
}
