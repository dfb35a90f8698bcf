package imes.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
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
        return surplus.isEmpty()
                ? this
                : new Item(
                        name,
                        description,
                        unitPrice,
                        perSystem,
                        depot,
                        bases,
                        List.of(),
                        costBasis,
                        rateSpread,
                        classTarget);
    }

    public Item withDepot(Depot replacement) {
        return new Item(
                name,
                description,
                unitPrice,
                perSystem,
                replacement,
                bases,
                surplus,
                costBasis,
                rateSpread,
                classTarget);
    }

    public Item withBases(List<Base> replacement) {
        return new Item(
                name,
                description,
                unitPrice,
                perSystem,
                depot,
                replacement,
                surplus,
                costBasis,
                rateSpread,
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
        return depot.spares()
                + Arrays.stream(spares()).sum()
                + surplus.stream().mapToInt(Surplus::spares).sum();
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
        return depot.channelCost().isPresent() || bases.stream().anyMatch(Base::channelsSizable);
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
        return new Item(
                name,
                description,
                unitPrice,
                perSystem,
                depot,
                bases.stream()
                        .map(base -> base.withFailureRate(factor * base.failureRate()))
                        .toList(),
                surplus,
                costBasis,
                0,
                classTarget);
    }

    public Item withClassTarget(Optional<ClassTarget> target) {
        return new Item(name, description, unitPrice, perSystem, depot, bases, surplus, costBasis, rateSpread, target);
    }

    /** Removals in one time unit while every fleet is whole. */
    public double demand() {
        return bases.stream().mapToDouble(Base::demand).sum();
    }
}
