package imes.queueing.lending;

import imes.model.StockPoint;
import imes.queueing.stages.Pipeline;
import imes.queueing.stages.Products;
import imes.queueing.stages.Weights;
import imes.result.ServiceLevel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Splits the service of a pool of one total among its bases, and adds the hand-overs. docs/methods/sharing.md has the method. */
public final class Lending {
    /** A base's weights are kept far into the tail, since a queue at the depot makes it likelier than they say. */
    private static final double FLOOR = 1e-60;

    /** And up to this many units past the pool's total, beyond which they only move their mean a little. */
    private static final int BEYOND = 4;

    private final List<StockPoint> members;
    private final double time;
    private final int total;
    private final ServiceLevel merged;

    /** Each base's share of the demand. */
    private final double[] shares;

    /** The chance of each number of units away from the pool, below its total. */
    private final double[] stocked;

    private final Weights[] away;
    private final double[] meanAway;
    private final double allAway;

    /** Each base's loans of units that reach another base while the pool has empty positions. */
    private final double[] passedOn;

    /** For each base, the chance that none of the pool's empty positions falls on it. */
    private final double[] spared;

    private final Map<Integer, AtLevel> byLevel = new HashMap<>();

    /** {@code own} has each base's pipeline by itself, and {@code all} the pool's. */
    public Lending(List<StockPoint> members, List<Pipeline> own, Pipeline all, int total, ServiceLevel merged) {
        this.members = members;
        this.total = total;
        this.merged = merged;
        time = members.get(0).pool().orElseThrow().time();
        stocked = stocked(all);
        int count = members.size();
        away = new Weights[count];
        meanAway = new double[count];
        double demand = 0;
        double pipelines = 0;
        int fleet = 0;
        for (int i = 0; i < count; i++) {
            StockPoint base = members.get(i);
            away[i] = Weights.fromRatios(own.get(i)::ratio, total + Math.min(BEYOND, base.operating()), FLOOR);
            meanAway[i] = away[i].expect(units -> units);
            pipelines += meanAway[i];
            demand += base.demand();
            fleet += base.operating();
        }
        allAway = pipelines;
        shares = new double[count];
        passedOn = new double[count];
        spared = new double[count];
        Weights empty = empty(all, fleet);
        for (int i = 0; i < count; i++) {
            shares[i] = demand == 0 ? 0 : members.get(i).demand() / demand;
            spared[i] = spared(empty, 1 - shares[i]);
        }
        for (int i = 0; i < count && allAway > 0; i++) {
            double returns = (1 - merged.fillRate()) * demand * meanAway[i] / allAway;
            passOn(i, returns * sharePassedOn(empty, 1 - shares[i], fleet));
        }
    }

    double away(int member) {
        return meanAway[member];
    }

    private double[] stocked(Pipeline all) {
        Weights below = Weights.fromRatios(all::ratio, Math.max(0, total - 1), FLOOR);
        double[] chances = new double[total];
        for (int count = 0; count < total; count++) {
            chances[count] = merged.fillRate() * below.at(count);
        }
        return chances;
    }

    /** The chance of each number of empty positions, given that no shelf has a spare. */
    private Weights empty(Pipeline all, int fleet) {
        return Weights.fromRatios(count -> all.ratio(total + count) * (fleet - count) / fleet, fleet, 1e-9);
    }

    /**
     * Empty positions are taken to fall on the bases by their demand, and units to come back by their pipelines. A unit
     * whose own removal left a position empty is not passed on.
     */
    private double sharePassedOn(Weights empty, double elsewhere, int fleet) {
        double share = 0;
        double allElsewhere = 1;
        for (int count = 0; count <= empty.last(); count++, allElsewhere *= elsewhere) {
            share += empty.at(count) * allElsewhere * (fleet - count) / (total + count + 1);
        }
        return share * total / fleet;
    }

    private void passOn(int from, double sent) {
        for (int to = 0; to < passedOn.length; to++) {
            passedOn[to] += to == from ? 0 : sent * shares[to];
        }
    }

    private double spared(Weights empty, double elsewhere) {
        double some = 0;
        double allElsewhere = elsewhere;
        for (int count = 1; count <= empty.last(); count++, allElsewhere *= elsewhere) {
            some += empty.at(count) * allElsewhere;
        }
        double last = empty.at(0) == 1 ? 0 : some / (1 - empty.at(0));
        return merged.protection() + (1 - merged.protection()) * Math.min(1, last);
    }

    /** Each member's service, with these levels. */
    public List<ServiceLevel> at(int[] split) {
        int count = split.length;
        double[] overtaken = new double[count];
        double[] repaying = new double[count];
        double[][] weights = new double[count][];
        for (int i = 0; i < count; i++) {
            AtLevel base = atLevel(i, split[i]);
            overtaken[i] = base.overtaken;
            repaying[i] = base.repaying;
            weights[i] = base.weights;
        }
        Shelves shelves = new Shelves(weights, split, allAway);
        return service(shelves, withRepayments(shelves, repaying), overtaken);
    }

    /** The fill rate that {@link #at} gives every member. It needs no account of who has lent to whom. */
    double fillRate(int[] split) {
        if (total == 0) {
            return 0;
        }
        double[] all = new double[total];
        double[] repaid = new double[total];
        all[0] = 1;
        for (int i = 0; i < split.length; i++) {
            AtLevel base = atLevel(i, split[i]);
            double[] more = new double[total];
            double[] moreRepaid = new double[total];
            Products.add(more, base.weights, split[i], total, all, total);
            for (int units = 0; units < total; units++) {
                moreRepaid[units] = base.repaying * more[units];
            }
            Products.add(more, base.weights, 0, split[i], all, total);
            Products.add(moreRepaid, base.weights, 0, total, repaid, total);
            all = more;
            repaid = moreRepaid;
        }
        double[] chances = new double[total];
        for (int units = 0; units < total; units++) {
            addPoisson(chances, units, stocked[units], all[units] > 0 ? repaid[units] / all[units] : 0);
        }
        return Math.min(merged.fillRate(), sum(chances));
    }

    /** One base at one level. A search for a split asks for the same few again and again. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record AtLevel(double overtaken, double repaying, double[] weights) {}

    private AtLevel atLevel(int member, int spares) {
        return byLevel.computeIfAbsent(spares * members.size() + member, any -> {
            double overtaken = overtaken(member, spares);
            double repaying = members.get(member).demand() * time * (1 + overtaken);
            return new AtLevel(overtaken, repaying, withRepayments(away[member], spares, repaying));
        });
    }

    /** One base's measures but for the share of removals met, which is the pool's. */
    private record Member(double ownFill, double loans, double backorders, double protection) {}

    private List<ServiceLevel> service(Shelves shelves, double[] chances, double[] overtaken) {
        double fill = Math.min(merged.fillRate(), sum(chances));
        Member[] each = new Member[overtaken.length];
        double missed = 0;
        for (int i = 0; i < each.length; i++) {
            each[i] = member(i, fill, Math.min(fill, shelves.chanceOfSpare(i, chances)), overtaken[i]);
            missed += shares[i] * each[i].backorders / members.get(i).operating();
        }
        double met = fill == 0 ? 0 : Math.min(1, fill / (1 - missed));
        ServiceLevel[] service = new ServiceLevel[each.length];
        for (int i = 0; i < each.length; i++) {
            Member base = each[i];
            double availability = 1 - base.backorders / members.get(i).operating();
            service[i] = new ServiceLevel(fill, met, base.protection, base.backorders, availability)
                    .withLending(base.ownFill, base.loans);
        }
        return List.of(service);
    }

    private Member member(int index, double fill, double ownFill, double overtaken) {
        StockPoint base = members.get(index);
        double borrowed = base.demand() * (fill - ownFill);
        double inTransit =
                time * (borrowed * (1 - overtaken) + passedOn[index] + base.demand() * (merged.fillRate() - fill));
        double shortage = shares[index] * merged.expectedBackorders();
        // Positions that wait for a loan do not fail.
        double running = Math.max(0, base.operating() - shortage);
        double backorders = shortage + (inTransit == 0 ? 0 : inTransit * running / (running + inTransit));
        return new Member(
                ownFill,
                borrowed + passedOn[index],
                Math.min(base.operating(), backorders),
                spared[index] * Math.exp(-inTransit));
    }

    private static double sum(double[] terms) {
        double sum = 0;
        for (double term : terms) {
            sum += term;
        }
        return sum;
    }

    /** The chance that a base's own unit comes before its loan. Units come back as often as they leave. */
    private double overtaken(int member, int spares) {
        Weights units = away[member];
        double above = 0;
        for (int count = spares + 1; count <= units.last(); count++) {
            above += units.at(count);
        }
        double leaving = members.get(member).demand() * time * (above + units.at(spares));
        return leaving == 0 ? 0 : leaving / (leaving + above);
    }

    /** A base whose own spares are all away has just as many units on their way back to lenders as it will soon borrow. */
    private double[] withRepayments(Weights units, int spares, double repaying) {
        double[] extra = toArray(Weights.fromRatios(count -> repaying / (count + 1), total, 1e-9), total);
        double[] own = toArray(units, total);
        double[] weights = new double[total];
        System.arraycopy(own, 0, weights, 0, Math.min(spares, own.length));
        Products.add(weights, own, spares, own.length, extra, extra.length);
        return weights;
    }

    private static double[] toArray(Weights weights, int most) {
        double[] array = new double[Math.min(most, weights.last() + 1)];
        for (int count = 0; count < array.length; count++) {
            array[count] = weights.at(count);
        }
        return array;
    }

    private double[] withRepayments(Shelves shelves, double[] repaying) {
        double[] chances = new double[total];
        for (int units = 0; units < total; units++) {
            addPoisson(chances, units, stocked[units], shelves.sumOverExhausted(repaying, units));
        }
        return chances;
    }

    private static void addPoisson(double[] chances, int from, double weight, double mean) {
        double chance = weight * Math.exp(-mean);
        double added = 0;
        double more = 0;
        for (int units = from; units < chances.length && chance > Weights.NEGLIGIBLE * added; units++, more++) {
            chances[units] += chance;
            added += chance;
            chance *= mean / (more + 1);
        }
    }
}
