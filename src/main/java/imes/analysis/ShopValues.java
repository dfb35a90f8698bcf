package imes.analysis;

import imes.model.Field;
import imes.model.Heading;
import imes.model.Item;
import imes.model.ItemDraft;
import imes.model.ItemResult;
import imes.model.Plan;
import imes.model.Result;
import imes.optimize.Approach;
import imes.optimize.Planner;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What one more channel at each shop, and stock at the depot, would save once the spares are planned anew. */
public record ShopValues(Heading heading, List<Channel> channels, List<Pooling> pooling) {
    public ShopValues {
        channels = List.copyOf(channels);
        pooling = List.copyOf(pooling);
    }

    /** The saving in holding and shortage cost, before the channel's own price; NaN where that is unknown. */
    public record Channel(Site site, double saving, double sparesFreed, double price) {}

    /** The plan with depot stock against the best one without. */
    public record Pooling(Plan pooled, Plan unpooled) {
        public double saving() {
            return unpooled.cost() - pooled.cost();
        }
    }

    /** Covers the items that have a plan. */
    public static ShopValues of(Result result, Approach approach, Progress progress) {
        List<ItemResult> items = result.planned().items();
        List<Site> shops = items.stream()
                .flatMap(Site::all)
                .filter(site -> site.load() > 0)
                .toList();
        List<Channel> channels = Parallel.ALL_PROCESSORS.map(shops, (site, part) -> oneMore(site), progress).stream()
                .sorted(Comparator.comparingDouble(channel -> -channel.saving()))
                .toList();
        List<Pooling> pooling = items.stream()
                .filter(item -> item.item().depot().holdingCost().isPresent())
                .flatMap(item -> pooling(item, approach).stream())
                .toList();
        return new ShopValues(result.heading(), channels, pooling);
    }

    private static Channel oneMore(Site site) {
        Plan plan = site.result().plan().orElseThrow();
        Adjustment added = new Adjustment(
                site.isDepot() ? Field.DEPOT_CHANNELS : Field.CHANNELS,
                Optional.of(site.name()),
                Adjustment.Mode.ADD,
                1);
        ItemResult larger = Planner.solve(
                Adjustment.applyAll(List.of(added), plan.stocked()),
                Approach.of(site.result().method()));
        Site after = new Site(larger, site.index());
        OptionalDouble price = site.isDepot()
                ? plan.stocked().depot().channelCost()
                : plan.stocked().bases().get(site.index()).channelCost();
        return new Channel(
                site,
                plan.cost() - plan.channelCost() - after.planned(Plan::cost),
                plan.stocked().totalSpares()
                        - after.planned(other -> other.stocked().totalSpares()),
                price.orElse(Double.NaN));
    }

    private static Optional<Pooling> pooling(ItemResult item, Approach approach) {
        ItemDraft draft = ItemDraft.of(item.item());
        Item bare = draft.withEntries(draft.entries()
                        .edit()
                        .clear(Field.DEPOT_HOLDING_COST)
                        .clear(Field.DEPOT_SPARES)
                        .build())
                .toItem();
        return Planner.solve(bare, approach)
                .plan()
                .map(unpooled -> new Pooling(item.plan().orElseThrow(), unpooled));
    }

    public Table channelTable() {
        String unit = heading.costUnit();
        return Table.of("One more channel", channels)
                .text("item", "Item", channel -> channel.site().itemName())
                .text("site", "Shop", channel -> channel.site().name())
                .number(
                        "channels",
                        "Channels",
                        Style.COUNT,
                        channel -> channel.site().channels())
                .number("load", "Load", Style.PERCENT, channel -> channel.site().load())
                .number("sparesFreed", "Spares freed", Style.COUNT, Channel::sparesFreed)
                .money("saving", "Saves", unit, Channel::saving)
                .money("channelCost", "Channel costs", unit, Channel::price)
                .value(
                        "net",
                        "Net gain",
                        unit,
                        channel -> Value.of(channel.saving() - channel.price(), Style.MONEY_CHANGE))
                .build();
    }

    public Table poolingTable() {
        String unit = heading.costUnit();
        return Table.of("Pooling at the depot (approximate)", pooling)
                .text("item", "Item", row -> row.pooled().stocked().name())
                .number(
                        "depotSpares",
                        "Depot spares",
                        Style.COUNT,
                        row -> row.pooled().stocked().depot().spares())
                .number(
                        "spares",
                        "Spares, pooled",
                        Style.COUNT,
                        row -> row.pooled().stocked().totalSpares())
                .number(
                        "sparesUnpooled",
                        "Spares, unpooled",
                        Style.COUNT,
                        row -> row.unpooled().stocked().totalSpares())
                .money("cost", "Cost, pooled", unit, row -> row.pooled().cost())
                .money(
                        "costUnpooled",
                        "Cost, unpooled",
                        unit,
                        row -> row.unpooled().cost())
                .money("saving", "Saves", unit, Pooling::saving)
                .build();
    }

    public String summary() {
        String channel = channels.stream()
                .filter(best -> best.saving() > 0)
                .findFirst()
                .map(best -> "One more channel saves most at "
                        + (best.site().isDepot() ? "the depot" : best.site().name()) + " for "
                        + best.site().itemName() + ": " + heading.amount(best.saving()) + ", before its own cost.")
                .orElse("One more channel would save nothing at any shop.");
        return channel
                + (pooling.isEmpty()
                        ? " Give the depot a holding cost to see what stock there would save."
                        : " Pooling stock at the depot saves about "
                                + heading.amount(pooling.stream()
                                        .mapToDouble(Pooling::saving)
                                        .sum()) + ".");
    }
}
