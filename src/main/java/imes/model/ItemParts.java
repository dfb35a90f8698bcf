package imes.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Takes an item apart into its facts, stock, objective and traffic, and puts one together from them. */
public final class ItemParts {
    private ItemParts() {}

    private static List<Surplus> idle(Item item) {
        return item.surplus().stream().filter(each -> each.base().isPresent()).toList();
    }

    static Part part(Item item) {
        List<StockPoint> points = new ArrayList<>();
        item.bases()
                .forEach(b -> points.add(new StockPoint(
                        Site.base(b.name()),
                        true,
                        b.operating(),
                        b.failureRate(),
                        b.baseRepairShare(),
                        b.repairRate(),
                        b.shop().map(Shop::id),
                        b.timeToDepot(),
                        b.timeFromDepot(),
                        b.scrap(),
                        b.installations(),
                        b.pool())));
        Depot depot = item.depot();
        points.add(StockPoint.depot(
                depot.holdingCost().isPresent() || depot.spares() > 0,
                depot.repairRate(),
                depot.shop().map(Shop::id)));
        idle(item)
                .forEach(
                        each -> points.add(StockPoint.idle(Site.base(each.base().orElseThrow()))));
        return new Part(
                item.name(), item.description(), item.unitPrice(), item.perSystem(), true, item.rateSpread(), points);
    }

    static Stock stock(Item item) {
        int root = item.bases().size();
        List<Surplus> idle = idle(item);
        Stock stock = Stock.empty(root + 1 + idle.size())
                .withLevels(item.spares())
                .withChannels(root, item.depot().channels());
        for (int i = 0; i < root; i++) {
            stock = stock.withChannels(i, item.bases().get(i).channels());
        }
        for (int i = 0; i < idle.size(); i++) {
            stock = stock.withLevel(root + 1 + i, idle.get(i).spares());
        }
        return stock.withLevel(root, item.totalSpares() - stock.total());
    }

    static Objective objective(Item item) {
        List<Terms> terms = new ArrayList<>();
        item.bases()
                .forEach(b -> terms.add(new Terms(
                        b.holdingCost(),
                        b.shortageCost(),
                        b.loanCost(),
                        b.unmetCost(),
                        b.minFillRate(),
                        bounds(b.fixedSpares()),
                        b.shopUse()
                                .map(use -> use.shop().channelCost())
                                .orElse(b.channelsSizable() ? b.channelCost() : OptionalDouble.empty()))));
        Depot depot = item.depot();
        terms.add(new Terms(
                depot.holdingCost().orElse(0),
                0,
                0,
                0,
                0,
                bounds(depot.fixedSpares()),
                depot.shop().map(Shop::channelCost).orElse(depot.channelCost())));
        idle(item).forEach(each -> terms.add(Terms.NONE));
        return new Objective(terms, item.costBasis(), item.classTarget());
    }

    private static Bounds bounds(OptionalInt fixed) {
        return fixed.isPresent() ? Bounds.fixed(fixed.getAsInt()) : Bounds.ANY;
    }

    static Traffic traffic(Item item) {
        Map<ShopId, ShopTraffic> shops = new HashMap<>();
        item.shopUses().forEach(use -> use.shop().traffic().ifPresent(met -> shops.put(use.id(), met)));
        return new Traffic(shops);
    }

    /** The item with another stock and traffic. */
    public static Item with(Item item, Stock stock, Traffic traffic) {
        int root = item.bases().size();
        List<Base> bases = IntStream.range(0, root)
                .mapToObj(i -> item.bases().get(i).with(stock.level(i), stock.channels(i)))
                .toList();
        Item used = stock.equals(stock(item))
                ? item
                : item.withoutSurplus()
                        .withBases(bases)
                        .withDepot(item.depot().withSpares(stock.level(root)).withChannels(stock.channels(root)));
        return used.mapShops(shop -> new Shop(
                shop.id(),
                shop.channelCost(),
                Optional.ofNullable(traffic.shops().get(shop.id()))));
    }
}
