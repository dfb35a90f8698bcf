package imes.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The facts of one repairable part: where it runs, how it fails and how it is repaired. No decision changes them.
 *
 * @param groundsSystem false if a system can run without it
 * @param rateSpread the standard deviation of the Gamma factor, of mean 1, on all its failure rates; 0 if they are certain
 * @param rising whether its removals were still rising at the end of its history
 * @param points the sites that run it, then the depot, then its stores and idle sites. A stock, an objective and a plan number their points alike
 */
public record Part(
        String name,
        String description,
        OptionalDouble unitPrice,
        int perSystem,
        boolean groundsSystem,
        double rateSpread,
        boolean rising,
        List<StockPoint> points,
        Breakdown breakdown) {
    public Part {
        points = Inflow.throughHubs(points);
    }

    /** With no sub-parts, and inside no other part. */
    public Part(
            String name,
            String description,
            OptionalDouble unitPrice,
            int perSystem,
            boolean groundsSystem,
            double rateSpread,
            boolean rising,
            List<StockPoint> points) {
        this(name, description, unitPrice, perSystem, groundsSystem, rateSpread, rising, points, Breakdown.NONE);
    }

    public int size() {
        return points.size();
    }

    public StockPoint point(int index) {
        return points.get(index);
    }

    /** The depot's place among the points, which is also the number of bases. */
    public int root() {
        int index = points.size() - 1;
        while (!points.get(index).site().isDepot()) {
            index--;
        }
        return index;
    }

    public StockPoint depot() {
        return points.get(root());
    }

    /** The spares of a stock that the depot can send out. */
    public int depotLevel(Stock stock) {
        return depot().holdsStock() ? stock.level(root()) : 0;
    }

    /** The points that run it. */
    public List<StockPoint> bases() {
        return points.subList(0, root());
    }

    /** The places of the depot, the bases and the stores. */
    public int[] depotFirst() {
        return IntStream.concat(
                        IntStream.of(root()),
                        IntStream.range(0, size()).filter(i -> point(i).runs() || point(i).isStore()))
                .toArray();
    }

    /** The place of the point that supplies a base or a store. */
    public int supplier(int index) {
        Site supplier = point(index).site().supplier().orElseThrow();
        return supplier.isDepot() ? root() : indexOf(supplier).orElseThrow();
    }

    /** Whether some site gets it from a hub. */
    public boolean hasHubs() {
        for (StockPoint point : points) {
            if (point.holdsStock() && point.site().depth() > 1) {
                return true;
            }
        }
        return false;
    }

    /** Whether a point supplies another site, and is not the depot. */
    public boolean isHub(int index) {
        Optional<Site> site = Optional.of(point(index).site());
        return !site.get().isDepot()
                && points.stream()
                        .anyMatch(other ->
                                other.holdsStock() && other.site().supplier().equals(site));
    }

    public boolean isSubPart() {
        return !breakdown.parents().isEmpty();
    }

    /** Whether it has hubs or sub-parts, or is a sub-part. All other parts have just a depot and its bases. */
    public boolean isNetworked() {
        return !breakdown.isEmpty() || hasHubs();
    }

    /** A sub-part with other {@link Families#removals}. It must have a point at each of their sites. */
    public Part withRemovals(Map<Site, Double> removals) {
        return map(point -> point.withInflow(new Inflow(removals.getOrDefault(point.site(), 0.0), 0, 0)));
    }

    public OptionalInt indexOf(Site site) {
        return IntStream.range(0, size())
                .filter(i -> point(i).site().equals(site))
                .findFirst();
    }

    /** The place of a base that runs it. */
    public OptionalInt indexOf(String base) {
        return IntStream.range(0, root())
                .filter(i -> point(i).name().equals(base))
                .findFirst();
    }

    public Part withPoints(List<StockPoint> replacement) {
        return new Part(
                name, description, unitPrice, perSystem, groundsSystem, rateSpread, rising, replacement, breakdown);
    }

    public Part map(UnaryOperator<StockPoint> change) {
        return withPoints(points.stream().map(change).toList());
    }

    /** The part if its rates were known to be {@code factor} times those stated. */
    public Part withCertainRates(double factor) {
        List<StockPoint> scaled = points.stream()
                .map(point -> point.withFleet(point.operating(), factor * point.failureRate()))
                .toList();
        return new Part(name, description, unitPrice, perSystem, groundsSystem, 0, rising, scaled, breakdown);
    }

    public boolean isUncertain() {
        return rateSpread > 0;
    }

    /** Whether its removals come in batches at some base. */
    public boolean isLumpy() {
        return sum(point -> point.varianceRatio() - 1) > 0;
    }

    /** Whether some of its bases lend to one another. */
    public boolean lends() {
        return sum(point -> point.pool().isPresent() ? 1 : 0) > 0;
    }

    public boolean scraps() {
        return sum(point -> point.scrap().share()) > 0;
    }

    /** Its removals in one time unit while every fleet is whole. */
    public double demand() {
        return sum(StockPoint::demand);
    }

    /** Of the removals at one point, the units that another repairs. */
    public double flow(int from, int to) {
        double units = point(from).repairableFlow();
        int at = from;
        for (; at != to && units > 0 && !point(at).site().isDepot(); at = supplier(at)) {
            units *= 1 - point(at).repairShare();
        }
        return at == to ? units * point(to).repairShare() : 0;
    }

    /** The units that a point repairs in one time unit while every fleet is whole. */
    public double repairs(int index) {
        StockPoint point = point(index);
        if (!point.site().isDepot()) {
            return point.shopFlow();
        }
        return point.shopFlow() + sum(each -> each.site().depth() == 1 ? each.upstreamFlow() : 0);
    }

    /** The channels that a point's repairs keep busy while every fleet is whole. */
    public double work(int index) {
        return point(index).work(repairs(index));
    }

    /**
     * The mean number of a base's units that are away, if its fleet stayed whole, no site above it had stock, no repair waited for
     * a sub-part, and each took {@code stretch} times its own time. A hub's include those of its bases that reach it.
     */
    public double unitsAway(int base, double stretch) {
        StockPoint point = point(base);
        double travel = point.travelWork();
        double repair = point.shopWork();
        double units = point.upstreamFlow();
        for (int at = supplier(base); !point(at).site().isDepot(); at = supplier(at)) {
            StockPoint hub = point(at);
            repair += hub.work(units * hub.repairShare());
            units *= 1 - hub.repairShare();
            travel += units * hub.roundTrip() + point.scrapFlow() * hub.timeFromSupplier();
        }
        return travel + stretch * (repair + depot().work(units));
    }

    /** A point's work as a share of its capacity; 0 where its channels are ample. */
    public double load(int index, Stock stock) {
        OptionalInt channels = stock.channels(index);
        return channels.isPresent() ? work(index) / channels.getAsInt() : 0;
    }

    /** Whether a point has a shop whose channels matter to the part. */
    public boolean repairsAt(int index) {
        return point(index).shop().isPresent() ? work(index) > 0 : point(index).repairShare() > 0;
    }

    /** The shared shops that it sends work to, the depot's first. */
    public List<ShopUse> shopUses() {
        List<ShopUse> uses = new ArrayList<>(0);
        for (int i = 0; i < size(); i++) {
            shopUse(i).ifPresent(use -> uses.add(use.id().site().isDepot() ? 0 : uses.size(), use));
        }
        return uses;
    }

    /** Empty where the point sends nothing to a shared shop. */
    public Optional<ShopUse> shopUse(int index) {
        StockPoint point = point(index);
        if (point.shop().isEmpty() || work(index) == 0) {
            return Optional.empty();
        }
        return Optional.of(new ShopUse(point.shop().get(), index, work(index), point.work(1)));
    }

    public double sum(ToDoubleFunction<StockPoint> term) {
        double sum = 0;
        for (int i = 0; i < size(); i++) {
            sum += term.applyAsDouble(point(i));
        }
        return sum;
    }
}
