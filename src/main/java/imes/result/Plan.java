package imes.result;

import imes.model.Item;
import imes.model.Objective;
import imes.model.Part;
import imes.model.ShopTraffic;
import imes.model.Stock;
import imes.model.Terms;
import imes.model.Traffic;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A stock of one item, and what it delivers. Its costs are those that the planner stated, whichever objective found it.
 *
 * @param traffic what it met in its shared shops
 * @param service one for each base
 * @param approximations why the service is not exact; empty if it is
 * @param paysForChannels whether the channels were part of the choice, so that their cost counts
 * @param supply one for each point of a part that has hubs or sub-parts, or is one; else empty
 */
public record Plan(
        Item item,
        Stock stock,
        Traffic traffic,
        List<ServiceLevel> service,
        Set<Approximation> approximations,
        boolean paysForChannels,
        List<Supply> supply) {
    public Plan {
        service = List.copyOf(service);
        approximations = Set.copyOf(approximations);
        supply = List.copyOf(supply);
    }

    /** With no account of its supply. */
    public Plan(
            Item item,
            Stock stock,
            Traffic traffic,
            List<ServiceLevel> service,
            Set<Approximation> approximations,
            boolean paysForChannels) {
        this(item, stock, traffic, service, approximations, paysForChannels, List.of());
    }

    public Part part() {
        return item.part();
    }

    /** The number of bases. */
    public int size() {
        return service.size();
    }

    public int spares(int point) {
        return stock.level(point);
    }

    public double holdingCost(int point) {
        return terms(point).holdingCost() * spares(point);
    }

    public double holdingCost() {
        return overPoints(this::holdingCost);
    }

    public double shortageCost(int base) {
        return terms(base).shortageCost() * service.get(base).expectedBackorders();
    }

    public double shortageCost() {
        return overBases(this::shortageCost);
    }

    public double loanCost(int base) {
        return terms(base).loanCost() * service.get(base).loans();
    }

    public double loanCost() {
        return overBases(this::loanCost);
    }

    public double channelCost(int point) {
        return channelCost(terms(point), point);
    }

    public double channelCost() {
        return overPoints(this::channelCost);
    }

    /** A part bears the cost of a shared shop's channels by its share of the work. */
    private double channelCost(Terms terms, int point) {
        if (!paysForChannels || terms.channelCost().isEmpty() || !part().repairsAt(point)) {
            return 0;
        }
        double share =
                traffic.at(part().point(point)).map(ShopTraffic::ownShare).orElse(1.0);
        return terms.channelCost().getAsDouble() * stock.channels(point).orElse(0) * share;
    }

    public double cost(int point) {
        return cost(terms(point), point);
    }

    public double cost() {
        return cost(item.objective());
    }

    /** As a search with another objective sees it. */
    public double cost(Objective objective) {
        return overPoints(point -> cost(objective.at(point), point));
    }

    private double cost(Terms terms, int point) {
        double ofStock = point < size() ? service.get(point).cost(terms, spares(point)) : terms.cost(spares(point), 0);
        return ofStock + channelCost(terms, point);
    }

    public double expectedBackorders() {
        return overBases(base -> service.get(base).expectedBackorders());
    }

    /** The removals of a base's whole fleet, in one time unit, that find the shelf empty. */
    public double unmetDemand(int base) {
        return part().point(base).demand() * (1 - service.get(base).demandFillRate());
    }

    public double unmetDemand() {
        return overBases(this::unmetDemand);
    }

    /** A base's fill rate as its target measures it. */
    public double served(int base) {
        return service.get(base).of(terms(base).measure());
    }

    /** Of each base as it is {@link #served}; NaN for a sub-part, which has no bases. */
    public double lowestFillRate() {
        return IntStream.range(0, size()).mapToDouble(this::served).min().orElse(Double.NaN);
    }

    public boolean meetsTarget(int base) {
        return served(base) >= terms(base).minFillRate();
    }

    public int missedTargets() {
        return (int) overBases(base -> meetsTarget(base) ? 0 : 1);
    }

    /** Whether every base reaches the fill rate that an objective requires of it. */
    public boolean satisfies(Objective objective) {
        return overBases(base -> service.get(base).satisfies(objective.at(base)) ? 0 : 1) == 0;
    }

    /** The channels that it keeps busy at a point. */
    public double workSent(int point) {
        return supply.isEmpty()
                ? ServiceLevel.workSent(part(), point, service)
                : part().point(point).work(supply.get(point).repairs());
    }

    /** The share of the depot's channels that it keeps busy; 0 where they are ample. */
    public double depotUtilization() {
        OptionalInt channels = stock.channels(part().root());
        return channels.isPresent() ? workSent(part().root()) / channels.getAsInt() : 0;
    }

    /** What replacing scrapped units costs in one time unit; NaN if they have no price. It is no part of {@link #cost()}. */
    public double replacementSpend() {
        double scrapped = scrapped();
        return scrapped == 0 ? 0 : scrapped * part().unitPrice().orElse(Double.NaN);
    }

    /** The units that are scrapped in one time unit. */
    public double scrapped() {
        double scrapped = overBases(
                base -> part().point(base).scrapFlow() * service.get(base).throughput());
        if (part().isSubPart() && !supply.isEmpty()) {
            scrapped = overPoints(point ->
                    supply.get(point).removals() * part().point(point).scrap().share());
        }
        return scrapped;
    }

    private Terms terms(int point) {
        return item.objective().at(point);
    }

    private double overBases(IntToDoubleFunction term) {
        return sum(size(), term);
    }

    private double overPoints(IntToDoubleFunction term) {
        return sum(part().size(), term);
    }

    private static double sum(int count, IntToDoubleFunction term) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += term.applyAsDouble(i);
        }
        return sum;
    }
}
