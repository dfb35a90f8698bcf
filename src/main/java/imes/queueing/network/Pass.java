package imes.queueing.network;

import imes.model.Limits;
import imes.model.Stock;
import imes.result.ServiceLevel;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The waits of a family at certain rates, passed down from the depots against one {@link Feedback}. */
final class Pass {
    /** A queue is too long to follow if its end holds this share of the weight. */
    private static final double UNSEEN = 1e-7;

    private final RateCase rates;
    private final Feedback feedback;
    private final OwnStages[] own;
    private final double[][] away;
    private final double[][] owed;
    private final @Nullable Slice slice;

    private Pass(
            RateCase rates,
            Feedback feedback,
            OwnStages[] own,
            double[][] away,
            double[][] owed,
            @Nullable Slice slice) {
        this.slice = slice;
        this.rates = rates;
        this.feedback = feedback;
        this.own = own;
        this.away = away;
        this.owed = owed;
    }

    /** {@code estimate} has what each claim is taken to be owed, for the feedback. */
    static Pass after(RateCase rates, Stock[] stocks, double[][] estimate) {
        return after(rates, stocks, estimate, new Feedback(rates, stocks, estimate));
    }

    static Pass after(RateCase rates, Stock[] stocks, double[][] estimate, Feedback feedback) {
        Cancellation.check();
        int size = rates.graph().size();
        Pass pass = new Pass(rates, feedback, feedback.ownStages(), new double[size][], estimate.clone(), null);
        for (int index = 0; index < size; index++) {
            pass.gather(index, stocks);
            pass.passOn(index, stocks);
        }
        return pass;
    }

    /** The weights of what each claim is owed. */
    double[][] owed() {
        return owed.clone();
    }

    Feedback feedback() {
        return feedback;
    }

    Throttle throttle(int claim) {
        return feedback.throttle(claim);
    }

    Pass copy() {
        return new Pass(rates, feedback, own.clone(), away.clone(), owed.clone(), slice);
    }

    /** The same while one depot's backlog is within a slice. */
    Pass within(Slice backlog, Stock[] stocks) {
        Pass pass = new Pass(rates, feedback, own.clone(), away.clone(), owed.clone(), backlog);
        rates.graph().reach(backlog.node()).stream().forEach(index -> {
            pass.gather(index, stocks);
            pass.passOn(index, stocks);
        });
        return pass;
    }

    RateCase rates() {
        return rates;
    }

    /** Adds up a node's units away, from its own stages and what it is owed. */
    void gather(int index, Stock[] stocks) {
        Node node = rates.graph().at(index);
        Claimants claimants = feedback.claimants(node, stocks[node.member()]);
        if (!own[index].holdFor(node, claimants, rates.graph(), stocks)) {
            own[index] = OwnStages.of(node, claimants, rates, stocks);
        }
        double[] waits = Counts.NONE;
        for (Claim claim : node.sources()) {
            waits = Counts.sum(waits, owed[claim.id()], rates.meter());
        }
        away[index] = rates.law().fitted(Counts.sum(waits, own[index].weights(), rates.meter()));
        double pairs = rates.past().onRoutes(node).pairs();
        if (pairs != 0) {
            away[index] = NarrowerCount.of(asThrottled(index, stocks), pairs);
        }
        rates.meter().add(40);
    }

    /** Splits the orders that wait at a node among its claims. */
    void passOn(int index, Stock[] stocks) {
        Node node = rates.graph().at(index);
        if (node.claims().isEmpty()) {
            return;
        }
        Law.Shelf shelf = shelf(node, stocks);
        double[][] shares = rates.past().fading(node).left() > 0 ? sharesAfterLowering(shelf) : shares(shelf);
        for (int i = 0; i < shares.length; i++) {
            Claim claim = node.claims().get(i);
            owed[claim.id()] = rates.past().felt(claim, shares[i], feedback.throttle(claim.id()), shelf);
        }
    }

    private double[][] shares(Law.Shelf shelf) {
        return shares(shelf, rates.past().split(shelf, rates.law()));
    }

    private double[][] shares(Law.Shelf shelf, Split split) {
        double[] waiting = waiting(shelf, Counts.total(shelf.away(), shelf.level()));
        if (slice != null && slice.node() == shelf.node().index() && waiting.length > 1) {
            waiting = slice.of(waiting, shelf.claimants().upTo(waiting.length - 1));
        }
        double[][] shares = new double[shelf.node().claims().size()][];
        for (int i = 0; i < shares.length; i++) {
            shares[i] = waiting.length == 1 ? Counts.NONE : Counts.asChances(split.share(i, waiting));
        }
        return shares;
    }

    /** While units have still to be given up, every new order waits, wherever its own unit is. So those orders are split plainly. */
    private double[][] sharesAfterLowering(Law.Shelf shelf) {
        Node node = shelf.node();
        Fading fading = rates.past().fading(node);
        Fading.Rest rest = fading.rest(shelf);
        Law.Shelf pending =
                new Law.Shelf(node, shelf.claimants(), shelf.claimants().weights(fading.waiting(), 0), 0, true);
        double[][] others = shares(pending, Past.LONG_RUN.split(pending, rates.law()));
        double[][] shares = shares(rest.shelf());
        Arrays.setAll(
                shares, i -> feedback.throttle(node.claims().get(i).id()).mixed(shares[i], others[i], rest.left()));
        return shares;
    }

    private Law.Shelf shelf(Node node, Stock[] stocks) {
        int index = node.index();
        int level = node.level(stocks[node.member()]);
        if (level > own[index].highestLevel()) {
            gather(index, stocks);
        }
        return new Law.Shelf(node, own[index].claimants(), away[index], level, own[index].queues());
    }

    private Law.Shelf asThrottled(int index, Stock[] stocks) {
        Node node = rates.graph().at(index);
        return rates.past().fading(node).asThrottled(shelf(node, stocks));
    }

    /** The weights of the orders that wait, as far as the throttles leave any. {@code stocked} is added to the weight of none. */
    private static double[] waiting(Law.Shelf shelf, double stocked) {
        double[] away = shelf.away();
        int level = shelf.level();
        if (away.length <= level + 1) {
            return new double[] {stocked + Counts.at(away, level)};
        }
        double[] throttle = shelf.claimants().upTo(away.length - 1 - level);
        int last = Math.min(throttle.length, away.length - level) - 1;
        double total = Counts.total(away, level);
        for (int count = 0; count <= last; count++) {
            total += away[level + count] * throttle[count];
        }
        double cut = away[level + last] * throttle[last];
        if (!(total > 0 && Double.isFinite(total)) || (last == Limits.NETWORK_QUEUE && cut > UNSEEN * total)) {
            throw shelf.node().tooLarge();
        }
        while (last > 0 && cut < Counts.TAIL * total) {
            last--;
            cut += away[level + last] * throttle[last];
        }
        double[] waiting = Arrays.copyOfRange(away, level, level + last + 1);
        waiting[0] += stocked;
        return waiting;
    }

    /** The service of a node's own fleet: one for each of its points. */
    List<ServiceLevel> service(int index, Stock[] stocks) {
        Node node = rates.graph().at(index);
        Fading fading = rates.past().fading(node);
        Law.Shelf shelf = fading.left() > 0 ? fading.applied(shelf(node, stocks)) : shelf(node, stocks);
        ServiceLevel service = rates.law().serve(asFleetSees(shelf), shelf.level(), node.facts());
        rates.meter().add(30L + 2L * shelf.away().length);
        if (Double.isNaN(service.expectedBackorders())) {
            throw node.tooLarge();
        }
        return node.points().size() == 1 ? List.of(service) : PooledBases.split(shelf, service, rates, stocks, owed);
    }

    /** The units away at a hub, without the waiting orders of its bases. */
    private double[] asFleetSees(Law.Shelf shelf) {
        int claims = shelf.node().claims().size();
        if (claims == 0 || shelf.away().length <= shelf.level() + 1) {
            return shelf.away();
        }
        double[] waiting = waiting(shelf, 0);
        double[] empty = waiting.length == 1
                ? waiting
                : rates.past().split(shelf, rates.law()).share(claims, waiting);
        double[] weights = Arrays.copyOf(shelf.away(), shelf.level() + empty.length);
        System.arraycopy(empty, 0, weights, shelf.level(), empty.length);
        return weights;
    }

    /** The mean of a function of a node's units away. */
    double mean(int index, Stock[] stocks, IntToDoubleFunction function) {
        Law.Shelf shelf = shelf(rates.graph().at(index), stocks);
        double[] throttle = shelf.claimants().upTo(Math.max(0, shelf.away().length - 1 - shelf.level()));
        return Counts.mean(shelf.away(), units -> Counts.at(throttle, Math.max(0, units - shelf.level())), function);
    }

    /** The chances of a node's units away. */
    double[] chancesAway(int index, Stock[] stocks) {
        return asThrottled(index, stocks).chances();
    }

    double meanOwed(Claim claim) {
        return meanOwed(claim.id(), owed[claim.id()]);
    }

    /** How the orders that come to a node are held back. */
    HoldingBack holdingBack(int index, Stock[] stocks) {
        return HoldingBack.at(asThrottled(index, stocks), own[index].throughput());
    }

    /** What {@link #holdingBack} leaves out of the share that comes, after the node's level was lowered. */
    double moreOrders(int index, Stock[] stocks) {
        Node node = rates.graph().at(index);
        Fading fading = rates.past().fading(node);
        return fading.left() == 0
                ? 0
                : HoldingBack.at(fading.applied(shelf(node, stocks)), own[index].throughput())
                                .running()
                        - holdingBack(index, stocks).running();
    }

    double onRoutes(int index) {
        return own[index].onRoutes();
    }

    /** Under other weights. */
    double meanOwed(int claim, double[] weights) {
        double[] throttle =
                weights.length == 1 ? weights : feedback.throttle(claim).upTo(weights.length - 1);
        return Counts.mean(weights, units -> Counts.at(throttle, units), units -> units);
    }

    /** The chance of more units away than a level, before any throttle. */
    double chanceAbove(int index, int level) {
        return Math.max(0, 1 - Counts.total(away[index], level + 1));
    }

    boolean queues(int index) {
        return own[index].queues();
    }
}
