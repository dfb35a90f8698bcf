package imes.analysis.network;

import imes.analysis.ClassShift;
import imes.analysis.Comparison;
import imes.analysis.Replanning;
import imes.analysis.SiteResult;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.result.Plan;
import imes.result.Result;
import imes.result.ShopResult;
import imes.tables.Range;
import imes.wording.Warnings;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What one more channel at each shop, and stock at the depot, would save once the spares are planned anew.
 *
 * @param unvalued the less busy shops that the limit of work left out
 */
public record ShopValues(List<Channel> channels, List<ShopUpgrade> shared, List<Pooling> pooling, int unvalued) {
    public ShopValues {
        channels = List.copyOf(channels);
        shared = List.copyOf(shared);
        pooling = List.copyOf(pooling);
    }

    /** The saving in holding and shortage cost, before the channel's own price; NaN where that is unknown. */
    public record Channel(SiteResult site, double saving, double sparesFreed, double price, ClassShift classes) {}

    /** One item's plan, against its plan if no depot held stock. */
    public record Pooling(Plan pooled, Plan unpooled, ClassShift classes, boolean compares) {
        /** NaN where an item that is planned with it has a plan on one side only. */
        public double saving() {
            return compares ? unpooled.cost() - pooled.cost() : Double.NaN;
        }
    }

    /** Covers the items that have a plan, and every shared shop. {@code mostWork} is as {@link Replanning#each} takes it. */
    public static ShopValues of(Result result, SolverOptions options, long mostWork, Progress progress) {
        List<ItemResult> items =
                (result.overloads().isEmpty() ? Warnings.requirePlan(result) : result.planned()).items();
        List<ShopResult> sharedShops = result.shops().stream()
                .sorted(Comparator.comparingDouble(shop -> -shop.load()))
                .toList();
        List<SiteResult> ownShops = items.stream()
                .flatMap(SiteResult::all)
                .filter(site -> site.load() > 0 && site.shop().isEmpty())
                .toList();
        List<SiteResult> busiestFirst = ownShops.stream()
                .sorted(Comparator.comparingDouble(site -> -site.load()))
                .toList();
        List<Replanning.Change> changes = new ArrayList<>();
        sharedShops.forEach(shop -> changes.addAll(ShopUpgrade.changes(shop)));
        busiestFirst.forEach(site -> changes.add(oneMore(site)));
        Iterator<Optional<Comparison>> solved = Replanning.of(result, progress)
                .each(changes, mostWork, progress)
                .iterator();

        List<ShopUpgrade> shared = new ArrayList<>();
        for (ShopResult shop : sharedShops) {
            Optional<Comparison> oneMore = solved.next();
            solved.next().ifPresent(faster -> shared.add(ShopUpgrade.of(shop, oneMore.orElseThrow(), faster)));
        }
        // A shop whose parts have no plan comes first.
        shared.sort(Comparator.comparingDouble(
                        (ShopUpgrade upgrade) -> upgrade.oneMore().cost())
                .reversed());
        IdentityHashMap<SiteResult, Channel> valued = new IdentityHashMap<>();
        for (SiteResult site : busiestFirst) {
            solved.next()
                    .ifPresent(change -> valued.put(
                            site,
                            new Channel(
                                    site,
                                    change.fall(Plan::cost),
                                    change.fall(plan -> plan.stock().total()),
                                    site.terms().channelCost().orElse(Double.NaN),
                                    change.classShift())));
        }
        List<Channel> channels = ownShops.stream()
                .map(valued::get)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble(channel -> -channel.saving()))
                .toList();
        return new ShopValues(
                channels,
                shared,
                pooling(result, options, progress.unseen()),
                ownShops.size() + sharedShops.size() - channels.size() - shared.size());
    }

    private static Replanning.Change oneMore(SiteResult site) {
        OptionalInt more = OptionalInt.of((int) Range.CHANNELS.clamp(site.channels() + 1));
        return Replanning.Change.of(
                site.itemName(), item -> item.with(item.owned().withChannels(site.index(), more)));
    }

    /** An item that holds no depot stock is listed too if its plan changes with the others'. */
    private static List<Pooling> pooling(Result result, SolverOptions options, Progress progress) {
        if (result.plans().stream().noneMatch(plan -> plan.part().depot().holdsStock())) {
            return List.of();
        }
        Result unpooled =
                Planner.solve(result.scenario().map(item -> item.withDepotStock(false)), options.toCompare(), progress);
        Comparison change = new Comparison("", unpooled, "", result);
        ClassShift shift = change.classShift();
        Set<String> incomparable = change.incomparable();
        List<Pooling> rows = new ArrayList<>();
        for (Comparison.ItemPair item : change.items()) {
            Optional<Plan> with = item.after().flatMap(ItemResult::plan);
            Optional<Plan> without = item.before().flatMap(ItemResult::plan);
            if (with.isPresent()
                    && without.isPresent()
                    && (item.item().part().depot().holdsStock() || item.fall(Plan::cost) != 0)) {
                rows.add(new Pooling(
                        with.get(),
                        without.get(),
                        shift,
                        !incomparable.contains(item.item().name())));
            }
        }
        return rows;
    }
}
