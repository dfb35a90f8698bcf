package imes.simulation;

import imes.model.Families;
import imes.model.Part;
import imes.model.Stock;
import imes.model.StockPoint;
import imes.model.Succession;
import imes.model.TimedItem;
import imes.model.Usage;
import imes.work.Cancellation;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;

/**
 * Independent replications of a horizon from one stream of random numbers, and their totals. Each draws the factors on uncertain
 * rates, runs today's fleets and stock until they have settled, and then plays the months.
 */
final class HorizonRuns {
    private static final double SETTLING_TIMES = 4;
    private static final double EVENTS_PER_REMOVAL = 4;

    /** A warm-up is cut short rather than leave the budget too small for this many replications. */
    private static final double FEWEST_AFFORDED = 100;

    private final List<TimedItem> items;
    private final List<List<Stock>> levels;
    private final List<Part> parts;
    private final List<Stock> onHand;
    private final List<List<Succession>> successions;
    private final double monthLength;
    private final SimulationOptions options;
    private final SplittableRandom random;
    private final RandomGenerator forRates;
    private final Map<Batches, Exposure.Outcomes> outcomes = new HashMap<>();
    private final List<List<MonthTotals>> totals;
    private final WarmUp statedWarmUp;
    private long events;
    private long unsettled;

    private record Batches(double varianceRatio, int operating) {}

    private record WarmUp(double time, boolean enough) {}

    /** The items must include all whose units meet theirs. */
    HorizonRuns(
            List<TimedItem> items,
            List<List<Stock>> levels,
            double monthLength,
            SimulationOptions options,
            SplittableRandom random) {
        this.items = items;
        this.levels = levels;
        this.monthLength = monthLength;
        this.options = options;
        this.random = random;
        forRates = new Well19937c(random.nextLong());
        parts = items.stream().map(TimedItem::part).toList();
        onHand = items.stream().map(item -> item.onHand(-1)).toList();
        successions = items.stream().map(Succession::of).toList();
        totals = IntStream.range(0, items.size())
                .mapToObj(i -> levels.get(i).stream()
                        .map(stock -> new MonthTotals(items.get(i).item(), stock))
                        .toList())
                .toList();
        statedWarmUp = warmUp(parts.stream().mapToDouble(part -> 1).toArray());
    }

    /** Taking a month's figures at a point counts as one too, so that a budget bounds the work of a part that seldom fails. */
    long events() {
        return events;
    }

    /** The replications whose warm-up was cut short. */
    long unsettled() {
        return unsettled;
    }

    MonthTotals totals(int item, int month) {
        return totals.get(item).get(month);
    }

    HorizonRuns play(long replications, Progress progress) {
        boolean uncertain = parts.stream().anyMatch(Part::isUncertain);
        for (long done = 0; done < replications; done++) {
            Cancellation.check();
            double[] factors = parts.stream().mapToDouble(this::drawFactor).toArray();
            playOnce(factors, uncertain ? warmUp(factors) : statedWarmUp);
            if (done % 64 == 63) {
                progress.at((double) done / replications);
            }
        }
        return this;
    }

    private double drawFactor(Part part) {
        double variance = part.rateSpread() * part.rateSpread();
        return part.isUncertain() ? new GammaDistribution(forRates, 1 / variance, variance).sample() : 1;
    }

    private WarmUp warmUp(double[] factors) {
        List<Part> today = Families.linkedParts(IntStream.range(0, parts.size())
                .mapToObj(i -> today(items.get(i), factors[i]))
                .toList());
        double flow = today.stream()
                .mapToDouble(part -> part.sum(StockPoint::removals))
                .sum();
        if (flow == 0) {
            return new WarmUp(0, true);
        }
        double needed = SETTLING_TIMES * Settling.time(today, onHand);
        double affordable = options.mostEvents() / (FEWEST_AFFORDED * EVENTS_PER_REMOVAL * flow);
        return new WarmUp(Math.min(needed, affordable), needed <= affordable);
    }

    private static Part today(TimedItem item, double factor) {
        List<StockPoint> points = new ArrayList<>(item.part().points());
        for (int base = 0; base < item.today().bases().size(); base++) {
            Usage.Running fleet = item.today().at(base);
            points.set(base, points.get(base).withFleet(fleet.operating(), factor * fleet.failureRate()));
        }
        return item.part().withPoints(points);
    }

    private void playOnce(double[] factors, WarmUp warmUp) {
        Network network = Network.timed(parts, onHand);
        Replication run = new Replication(network, options.repairTimes(), random);
        List<List<PointState>> points =
                parts.stream().map(part -> network.pointsOf(part.name())).toList();
        for (int i = 0; i < items.size(); i++) {
            changeFleets(run, points.get(i), items.get(i).today(), factors[i]);
        }
        int[] firstUnreplaced = items.stream()
                .mapToInt(item -> item.firstUnreplaced().orElse(Integer.MAX_VALUE))
                .toArray();
        double now = run.advance(warmUp.time);
        int months = levels.get(0).size();
        for (int month = 0; month < months; month++) {
            for (PointState point : network.points) {
                point.restart(now);
                point.exposure = null;
            }
            for (int i = 0; i < items.size(); i++) {
                changeFleets(run, points.get(i), items.get(i).usage(month), factors[i]);
                changeLevels(new LevelChanges(run), points.get(i), i, month);
                for (PointState point : points.get(i)) {
                    point.replacesScrap = month < firstUnreplaced[i];
                    expose(point);
                }
            }
            now = run.advance(monthLength);
            for (int i = 0; i < items.size(); i++) {
                totals(i, month).add(points.get(i), now);
            }
        }
        events += run.events() + (long) months * network.points.size();
        unsettled += warmUp.enough ? 0 : 1;
    }

    private static void changeFleets(Replication run, List<PointState> points, Usage usage, double factor) {
        for (int base = 0; base < usage.bases().size(); base++) {
            Usage.Running fleet = usage.at(base);
            run.changeFleet(points.get(base), new Usage.Running(fleet.operating(), factor * fleet.failureRate()));
        }
    }

    private void changeLevels(LevelChanges changes, List<PointState> points, int item, int month) {
        Stock before = month == 0 ? onHand.get(item) : levels.get(item).get(month - 1);
        Stock after = levels.get(item).get(month);
        if (after.hasLevelsOf(before)) {
            return;
        }
        for (Succession each : successions.get(item)) {
            if (each.month() == month) {
                changes.withhold(
                        points.get(each.successor()), each.missing(points.get(each.base()).lost, before, after));
            }
        }
        // Levels fall first, so that a move within a pool leaves its shelves and its empty positions as they were.
        for (boolean falling : new boolean[] {true, false}) {
            for (PointState point : points) {
                int place = point.index - points.get(0).index;
                if (falling == (after.level(place) < before.level(place))
                        && (point.facts.holdsStock() || !point.facts.site().isDepot())) {
                    changes.change(point, before.level(place), after.level(place));
                }
            }
        }
    }

    /** In a pool the outcome of a removal depends on the other bases too, so there the removals are counted. */
    private void expose(PointState point) {
        if (point.fleet.demand() > 0 && point.facts.pool().isEmpty()) {
            point.exposure = new Exposure(
                    outcomes.computeIfAbsent(
                            new Batches(point.facts.varianceRatio(), point.fleet.operating()),
                            key -> new Exposure.Outcomes(key.varianceRatio, key.operating)),
                    point.fleet.demand());
        }
    }
}
