package imes.model;

import java.util.ArrayList;
import java.util.List;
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
 * @param points the sites that run it, then the depot, then the idle sites. A stock, an objective and a plan number their points alike
 */
public record Part(
        String name,
        String description,
        OptionalDouble unitPrice,
        int perSystem,
        boolean groundsSystem,
        double rateSpread,
        boolean rising,
        List<StockPoint> points) {
    public Part {
        points = List.copyOf(points);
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

    /** The places of the depot and the bases, from the root down. */
    public int[] depotFirst() {
        return IntStream.concat(IntStream.of(root()), IntStream.range(0, root()))
                .toArray();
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
        return new Part(name, description, unitPrice, perSystem, groundsSystem, rateSpread, rising, replacement);
    }

    public Part map(UnaryOperator<StockPoint> change) {
        return withPoints(points.stream().map(change).toList());
    }

    /** The part if its rates were known to be {@code factor} times those stated. */
    public Part withCertainRates(double factor) {
        List<StockPoint> scaled = points.stream()
                .map(point -> point.withFleet(point.operating(), factor * point.failureRate()))
                .toList();
        return new Part(name, description, unitPrice, perSystem, groundsSystem, 0, rising, scaled);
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
    public static double flow(StockPoint from, StockPoint to) {
        if (to.site().isDepot()) {
            return from.upstreamFlow();
        }
        return from.site().equals(to.site()) ? from.shopFlow() : 0;
    }

    /** The channels that a point's repairs keep busy while every fleet is whole. */
    public double work(int index) {
        StockPoint point = point(index);
        return point.site().isDepot() ? point.work(sum(StockPoint::upstreamFlow)) : point.shopWork();
    }

    /** The mean number of a base's units that are away, if its fleet stayed whole and each repair took {@code stretch} times its own time. */
    public double unitsAway(int base, double stretch) {
        StockPoint point = point(base);
        return point.travelWork() + stretch * (point.shopWork() + depot().work(point.upstreamFlow()));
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
