package imes.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * One repairable part, with the depot and the bases that repair and run it.
 *
 * @param rateSpread the standard deviation of the Gamma factor, of mean 1, on all its failure rates; 0 if they are certain
 */
public record Item(
        String name,
        String description,
        OptionalDouble unitPrice,
        int perSystem,
        Depot depot,
        List<Base> bases,
        List<Surplus> surplus,
        CostBasis costBasis,
        double rateSpread,
        Optional<ClassTarget> classTarget) {
    public Item {
        bases = List.copyOf(bases);
        surplus = List.copyOf(surplus);
    }

    /** An item with running costs, and no spares at sites that do not run it. */
    public Item(
            String name, String description, OptionalDouble unitPrice, int perSystem, Depot depot, List<Base> bases) {
        this(
                name,
                description,
                unitPrice,
                perSystem,
                depot,
                bases,
                List.of(),
                CostBasis.RUNNING_COST,
                0,
                Optional.empty());
    }

    public Item withoutSurplus() {
        return surplus.isEmpty() ? this : copy(depot, bases, List.of(), rateSpread);
    }

    public Item withDepot(Depot replacement) {
        return copy(replacement, bases, surplus, rateSpread);
    }

    public Item withBases(List<Base> replacement) {
        return copy(depot, replacement, surplus, rateSpread);
    }

    public Item mapBases(UnaryOperator<Base> change) {
        return withBases(bases.stream().map(change).toList());
    }

    private Item copy(Depot newDepot, List<Base> newBases, List<Surplus> newSurplus, double spread) {
        return new Item(
                name,
                description,
                unitPrice,
                perSystem,
                newDepot,
                newBases,
                newSurplus,
                costBasis,
                spread,
                classTarget);
    }

    /** The spares owned at each base, as a fresh array. */
    public int[] spares() {
        int[] spares = new int[bases.size()];
        Arrays.setAll(spares, i -> bases.get(i).spares());
        return spares;
    }

    public Item withSpares(int[] spares) {
        Base[] stocked = new Base[bases.size()];
        Arrays.setAll(stocked, i -> bases.get(i).withSpares(spares[i]));
        return withBases(List.of(stocked));
    }

    /** Spares owned at all sites together. */
    public int totalSpares() {
        return depot.spares() + Arrays.stream(spares()).sum() + surplusSpares();
    }

    public int surplusSpares() {
        return surplus.stream().mapToInt(Surplus::spares).sum();
    }

    /** Units sent to the depot in one time unit while every fleet is whole. */
    public double depotFlow() {
        double flow = 0;
        for (Base base : bases) {
            flow += base.depotFlow();
        }
        return flow;
    }

    public double orderFlow() {
        double flow = 0;
        for (Base base : bases) {
            flow += base.orderFlow();
        }
        return flow;
    }

    public boolean scraps() {
        return bases.stream().anyMatch(base -> base.scrap().share() > 0);
    }

    /** Work offered to the depot as a share of its capacity; empty where channels are ample. */
    public OptionalDouble depotLoad() {
        return Channels.load(depot.work(depotFlow()), depot.channels());
    }

    /** Whether its class or some base has a target, or a shortage cost. Without either, no stock at all is the cheapest plan. */
    public boolean asksForStock() {
        return classTarget.isPresent()
                || bases.stream().anyMatch(base -> base.minFillRate() > 0 || base.shortageCost() > 0);
    }

    public boolean hasChannelCost() {
        return depot.channelCost().isPresent()
                || bases.stream().anyMatch(Base::channelsSizable)
                || shopUses().stream().anyMatch(use -> use.shop().channelCost().isPresent());
    }

    /** The item with ample channels at every shop whose channels may be chosen. */
    public Item withSizableShopsAmple() {
        return withDepot(depot.channelCost().isPresent() ? depot.withChannels(OptionalInt.empty()) : depot)
                .withBases(bases.stream()
                        .map(base -> base.channelsSizable() ? base.with(base.spares(), OptionalInt.empty()) : base)
                        .toList());
    }

    public OptionalInt indexOf(String baseName) {
        return IntStream.range(0, bases.size())
                .filter(i -> bases.get(i).name().equals(baseName))
                .findFirst();
    }

    /** The number of sites whose level the planner has decided on. */
    public int fixedLevels() {
        int count = depot.fixedSpares().isPresent() ? 1 : 0;
        for (Base base : bases) {
            count += base.fixedSpares().isPresent() ? 1 : 0;
        }
        return count;
    }

    public Item withoutFixedLevels() {
        return withDepot(depot.withFixedSpares(OptionalInt.empty()))
                .withBases(bases.stream()
                        .map(base -> base.withFixedSpares(OptionalInt.empty()))
                        .toList());
    }

    public boolean isUncertain() {
        return rateSpread > 0;
    }

    /** The item if its rates were known to be {@code factor} times those stated. */
    public Item withCertainRates(double factor) {
        return copy(
                depot,
                bases.stream()
                        .map(base -> base.withFailureRate(factor * base.failureRate()))
                        .toList(),
                surplus,
                0);
    }

    public Item withClassTarget(Optional<ClassTarget> target) {
        return new Item(name, description, unitPrice, perSystem, depot, bases, surplus, costBasis, rateSpread, target);
    }

    /** Removals in one time unit while every fleet is whole. */
    public double demand() {
        return bases.stream().mapToDouble(Base::demand).sum();
    }

    /** The shared shops that it sends work to, the depot's first. */
    public List<OldShopUse> shopUses() {
        List<OldShopUse> uses = new ArrayList<>(0);
        if (depot.shop().isPresent() && depotFlow() > 0) {
            uses.add(new OldShopUse(
                    depot.shop().get(), depot.channels().orElseThrow(), depot.work(depotFlow()), depot.work(1)));
        }
        for (Base base : bases) {
            if (base.shop().isPresent()) {
                base.shopUse().ifPresent(uses::add);
            }
        }
        return uses;
    }

    public Item mapShops(UnaryOperator<Shop> change) {
        return copy(
                depot.withShop(depot.shop().map(change)),
                bases.stream()
                        .map(base -> base.shop().isEmpty()
                                ? base
                                : base.withSharing(base.shop().map(change), base.pool()))
                        .toList(),
                surplus,
                rateSpread);
    }

    /** With other channels in one shared shop. */
    public Item withChannels(ShopId id, int channels) {
        return inShop(
                id,
                at -> at.withChannels(OptionalInt.of(channels)),
                at -> at.with(at.spares(), OptionalInt.of(channels)));
    }

    /** With its repairs in one shared shop taking {@code factor} times as long. */
    public Item withRepairTimes(ShopId id, double factor) {
        return inShop(
                id,
                at -> at.withRepairRate(at.repairRate().orElse(1) / factor),
                at -> at.withRepairs(OptionalDouble.of(at.repairRate().orElse(1) / factor), at.shop(), at.pool()));
    }

    private Item inShop(ShopId id, UnaryOperator<Depot> atDepot, UnaryOperator<Base> atBase) {
        Predicate<Optional<Shop>> meant = shop -> shop.map(Shop::id).equals(Optional.of(id));
        return withDepot(meant.test(depot.shop()) ? atDepot.apply(depot) : depot)
                .mapBases(base -> meant.test(base.shop()) ? atBase.apply(base) : base);
    }

    /** Whether it is known to queue with other items. */
    public boolean sharesShop() {
        return shopUses().stream().anyMatch(use -> use.shop().shared().isPresent());
    }

    /** Whether some of its bases lend to one another. */
    public boolean lends() {
        for (Base base : bases) {
            if (base.pool().isPresent()) {
                return true;
            }
        }
        return false;
    }

    public Item withoutLending() {
        return mapBases(base -> base.withSharing(base.shop(), Optional.empty()));
    }

    public boolean isWhollyFixed() {
        return bases.stream().allMatch(base -> base.fixedSpares().isPresent())
                && (depot.holdingCost().isEmpty() || depot.fixedSpares().isPresent());
    }

    public Part part() {
        return ItemParts.part(this);
    }

    public Stock owned() {
        return ItemParts.stock(this);
    }

    public Objective objective() {
        return ItemParts.objective(this);
    }

    public Traffic traffic() {
        return ItemParts.traffic(this);
    }

    /** The price of a channel at a point; empty where it has none, or the part is not repaired there. */
    public OptionalDouble channelCost(int point) {
        return part().repairsAt(point) ? objective().at(point).channelCost() : OptionalDouble.empty();
    }

    public Item withDepotStock(boolean allowed) {
        return withDepot(depot.withHoldingCost(OptionalDouble.of(0)));
    }
}
