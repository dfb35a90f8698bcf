package imes.queueing.lending;

import imes.model.StockPoint;
import imes.queueing.stages.Pipeline;
import imes.queueing.stages.Weights;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Splits the service of a pool of one total among its bases, and adds the hand-overs. docs/sharing.md has the method. */
public final class Lending {
    /** A base's weights are kept far into the tail, since a queue at the depot makes it likelier than they say. */
    private static final double FLOOR = 1e-60;

    /** And up to this many units past the pool's total, beyond which they only move their mean a little. */
    private static final int BEYOND = 4;

    private final List<StockPoint> members;
    private final double time;
    private final int total;
    private final ServiceLevel merged;
    private final double demand;

    /** The chance of each number of units away from the pool, below its total. */
    private final double[] stocked;

    private final List<Weights> away;
    private final double[] meanAway;

    /** Each base's loans of units that reach another base while the pool has empty positions. */
    private final double[] passedOn;

    /** The chance of each number of empty positions, given that no shelf has a spare. */
    private final Weights empty;

    /** {@code own} has each base's pipeline by itself, and {@code all} the pool's. */
    public Lending(List<StockPoint> members, List<Pipeline> own, Pipeline all, int total, ServiceLevel merged) {
        this.members = members;
        this.total = total;
        this.merged = merged;
        time = members.get(0).pool().orElseThrow().time();
        demand = members.stream().mapToDouble(StockPoint::demand).sum();
        Weights below = Weights.fromRatios(all::ratio, Math.max(0, total - 1), FLOOR);
        stocked = new double[total];
        Arrays.setAll(stocked, count -> merged.fillRate() * below.at(count));
        away = IntStream.range(0, own.size())
                .mapToObj(i -> Weights.fromRatios(
                        own.get(i)::ratio,
                        total + Math.min(BEYOND, members.get(i).operating()),
                        FLOOR))
                .toList();
        meanAway = away.stream()
                .mapToDouble(weights -> weights.expect(count -> count))
                .toArray();
        int fleet = members.stream().mapToInt(StockPoint::operating).sum();
        empty = Weights.fromRatios(count -> all.ratio(total + count) * (fleet - count) / fleet, fleet, 1e-9);
        passedOn = passedOn(fleet);
    }

    double away(int member) {
        return meanAway[member];
    }

    /**
     * Empty positions are taken to fall on the bases by their demand, and units to come back by their pipelines. A unit
     * whose own removal left a position empty is not passed on.
     */
    private double[] passedOn(int fleet) {
        double pipelines = Arrays.stream(meanAway).sum();
        double[] loans = new double[members.size()];
        for (int from = 0; from < loans.length && pipelines > 0; from++) {
            double elsewhere = 1 - share(from);
            double sent = (1 - merged.fillRate())
                    * demand
                    * meanAway[from]
                    / pipelines
                    * empty.expect(count ->
                            Math.pow(elsewhere, count) * (fleet - count) / fleet * total / (total + count + 1));
            for (int to = 0; to < loans.length; to++) {
                loans[to] += to == from ? 0 : sent * share(to);
            }
        }
        return loans;
    }

    private double share(int member) {
        return demand == 0 ? 0 : members.get(member).demand() / demand;
    }

    /** Each member's service, with these levels. */
    public List<ServiceLevel> at(int[] split) {
        int count = split.length;
        double[] overtaken = new double[count];
        double[] repaying = new double[count];
        double[][] weights = new double[count][];
        for (int i = 0; i < count; i++) {
            overtaken[i] = overtaken(i, split[i]);
            repaying[i] = members.get(i).demand() * time * (1 + overtaken[i]);
            weights[i] = withRepayments(away.get(i), split[i], repaying[i]);
        }
        Shelves shelves = new Shelves(weights, split, Arrays.stream(meanAway).sum());
        double[] chances = withRepayments(shelves, repaying);
        double fill = Math.min(merged.fillRate(), Arrays.stream(chances).sum());
        double[] own = new double[count];
        double[] loans = new double[count];
        double[] backorders = new double[count];
        double[] protection = new double[count];
        double missed = 0;
        for (int i = 0; i < count; i++) {
            StockPoint base = members.get(i);
            for (int units = 0; units < total; units++) {
                own[i] += chances[units] * shelves.hasSpare(i, units);
            }
            own[i] = Math.min(fill, own[i]);
            double borrowed = base.demand() * (fill - own[i]);
            loans[i] = borrowed + passedOn[i];
            double inTransit =
                    time * (borrowed * (1 - overtaken[i]) + passedOn[i] + base.demand() * (merged.fillRate() - fill));
            double shortage = share(i) * merged.expectedBackorders();
            // Positions that wait for a loan do not fail.
            double running = Math.max(0, base.operating() - shortage);
            backorders[i] = Math.min(
                    base.operating(), shortage + (inTransit == 0 ? 0 : inTransit * running / (running + inTransit)));
            protection[i] = spared(i) * Math.exp(-inTransit);
            missed += share(i) * backorders[i] / base.operating();
        }
        double met = fill == 0 ? 0 : Math.min(1, fill / (1 - missed));
        return IntStream.range(0, count)
                .mapToObj(i -> new ServiceLevel(
                                fill,
                                met,
                                protection[i],
                                backorders[i],
                                1 - backorders[i] / members.get(i).operating())
                        .withLending(own[i], loans[i]))
                .toList();
    }

    /** The chance that none of the pool's empty positions falls on a base. */
    private double spared(int member) {
        double elsewhere = 1 - share(member);
        double last = empty.at(0) == 1
                ? 0
                : empty.expect(count -> count == 0 ? 0 : Math.pow(elsewhere, count)) / (1 - empty.at(0));
        return merged.protection() + (1 - merged.protection()) * Math.min(1, last);
    }

    /** The chance that a base's own unit comes before its loan. Units come back as often as they leave. */
    private double overtaken(int member, int spares) {
        double above = away.get(member).expect(count -> count > spares ? 1 : 0);
        double leaving =
                members.get(member).demand() * time * (above + away.get(member).at(spares));
        return leaving == 0 ? 0 : leaving / (leaving + above);
    }

    /** A base whose own spares are all away has just as many units on their way back to lenders as it will soon borrow. */
    private double[] withRepayments(Weights units, int spares, double repaying) {
        Weights extra = Weights.fromRatios(count -> repaying / (count + 1), total, 1e-9);
        double[] weights = new double[total];
        for (int count = units.first(); count <= Math.min(units.last(), total - 1); count++) {
            if (count < spares) {
                weights[count] += units.at(count);
            }
            for (int more = 0; count >= spares && more <= extra.last() && count + more < total; more++) {
                weights[count + more] += units.at(count) * extra.at(more);
            }
        }
        return weights;
    }

    private double[] withRepayments(Shelves shelves, double[] repaying) {
        double[] chances = new double[total];
        for (int units = 0; units < total; units++) {
            double mean = 0;
            for (int i = 0; i < repaying.length; i++) {
                mean += repaying[i] * shelves.exhausted(i, units);
            }
            double chance = stocked[units] * Math.exp(-mean);
            for (int more = 0; units + more < total && chance > 0; more++) {
                chances[units + more] += chance;
                chance *= mean / (more + 1);
            }
        }
        return chances;
    }
}
