package imes.queueing.network;

import imes.model.Stock;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The throttles of all claims under one stock: how empty positions slow the orders everywhere above them. */
final class Feedback {
    private final RateCase rates;
    private final Throttle[] throttles;

    /** The same, as each claim's source feels it. */
    private final Throttle[] atSource;

    /** What each claim would order if its own throttle let all through. */
    private final double[] throughputs;

    /** Two for each node: while it holds stock, and while it returns each unit. */
    private final @Nullable Claimants[] claimants;

    private final OwnStages[] own;

    /** {@code owed} has the latest estimate of what each claim is owed. */
    Feedback(RateCase rates, Stock[] stocks, double[][] owed) {
        this(rates);
        for (int index = own.length - 1; index >= 0; index--) {
            relay(rates.graph().at(index), stocks, owed);
        }
    }

    private Feedback(RateCase rates) {
        this.rates = rates;
        SupplyGraph graph = rates.graph();
        throttles = new Throttle[graph.claimCount()];
        atSource = new Throttle[throttles.length];
        throughputs = new double[throttles.length];
        claimants = new Claimants[2 * graph.size()];
        own = new OwnStages[graph.size()];
    }

    /** For the same graph and stock, where only some nodes' own stages or waits have {@code changed}. What lies below those is kept. */
    Feedback revised(RateCase later, Stock[] stocks, double[][] owed, IntPredicate changed) {
        Feedback revised = new Feedback(later);
        for (int index = own.length - 1; index >= 0; index--) {
            Node node = later.graph().at(index);
            boolean sameBelow = true;
            for (Claim claim : node.claims()) {
                sameBelow &= revised.atSource[claim.id()].equals(atSource[claim.id()]);
            }
            if (sameBelow) {
                System.arraycopy(claimants, 2 * index, revised.claimants, 2 * index, 2);
            }
            if (sameBelow && !changed.test(index)) {
                revised.keep(node, this);
            } else {
                revised.relay(node, stocks, owed);
            }
        }
        return revised;
    }

    private void keep(Node node, Feedback earlier) {
        own[node.index()] = earlier.own[node.index()];
        for (Claim claim : node.sources()) {
            throttles[claim.id()] = earlier.throttles[claim.id()];
            atSource[claim.id()] = earlier.atSource[claim.id()];
            throughputs[claim.id()] = earlier.throughputs[claim.id()];
        }
    }

    private void relay(Node node, Stock[] stocks, double[][] owed) {
        Stock stock = stocks[node.member()];
        Claimants below = claimants(node, stock);
        OwnStages stages = OwnStages.of(node, below, rates, stocks);
        own[node.index()] = stages;
        double[][] waits = new double[node.sources().size()][];
        Arrays.setAll(waits, i -> owed[node.sources().get(i).id()]);
        double[][] otherwiseAway =
                Counts.leavingEachOut(stages.weights(), waits, (some, more) -> Counts.sum(some, more, rates.meter()));
        int level = rates.past().levelWhenOrdered(node, node.level(stock));
        for (int i = 0; i < waits.length; i++) {
            Claim claim = node.sources().get(i);
            Throttle relay = new Relay(otherwiseAway[i], level, below, rates.meter());
            throttles[claim.id()] = relay;
            atSource[claim.id()] = rates.law().atSource(rates.graph(), claim, relay, otherwiseAway[i], stocks);
            throughputs[claim.id()] = stages.throughput();
        }
    }

    /** Its claims, and then its own fleet if it has one. */
    Claimants claimants(Node node, Stock stock) {
        return claimants(node, node.returnsUnits(stock), stock);
    }

    Claimants claimants(Node node, boolean returns, Stock stock) {
        int place = 2 * node.index() + (returns ? 1 : 0);
        Claimants known = claimants[place];
        if (known != null) {
            return known;
        }
        int count = node.claims().size();
        double[] flows = new double[count + (node.facts().runs() ? 1 : 0)];
        Throttle[] each = new Throttle[flows.length];
        for (int i = 0; i < count; i++) {
            Claim claim = node.claims().get(i);
            flows[i] = throughputs[claim.id()] * claim.queueing(returns);
            each[i] = atSource[claim.id()];
        }
        if (node.facts().runs()) {
            flows[count] = node.facts().demand();
            each[count] = rates.law().fleet(node, stock);
        }
        Claimants made = new Claimants(rates.past().asWaiting(node, returns, flows), each, rates.meter());
        claimants[place] = made;
        return made;
    }

    Throttle throttle(int claim) {
        return throttles[claim];
    }

    /** Under the stock that the feedback is for. */
    OwnStages[] ownStages() {
        return own.clone();
    }
}
