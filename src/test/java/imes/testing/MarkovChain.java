package imes.testing;

import imes.model.Base;
import imes.model.Item;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The system state by state, with the depot's queue in its true order. It knows nothing of the product form, and is
 * only for tiny items with travel times above zero.
 */
public final class MarkovChain {
    private static final int SHOP = 0;
    private static final int OUTBOUND = 1;
    private static final int INBOUND = 2;
    private static final int ON_ORDER = 3;
    private static final int STAGES = 4;

    private final Item item;
    private final List<State> states = new ArrayList<>();
    private final Map<State, Integer> numbers = new HashMap<>();
    private final List<List<Flow>> inflows = new ArrayList<>();
    private final List<Double> outflows = new ArrayList<>();

    /** A count for each base and stage, and the bases of the depot's units in order of arrival. */
    private record State(List<Integer> counts, List<Integer> depot) {
        int count(int base, int stage) {
            return counts.get(STAGES * base + stage);
        }

        State plus(int base, int stage, int change) {
            List<Integer> changed = new ArrayList<>(counts);
            changed.set(STAGES * base + stage, count(base, stage) + change);
            return new State(changed, depot);
        }

        State withDepot(Consumer<List<Integer>> change) {
            List<Integer> changed = new ArrayList<>(depot);
            change.accept(changed);
            return new State(counts, changed);
        }

        int away(int base) {
            return count(base, SHOP)
                    + count(base, OUTBOUND)
                    + count(base, INBOUND)
                    + count(base, ON_ORDER)
                    + Collections.frequency(depot, base);
        }
    }

    private record Flow(int from, double rate) {}

    private MarkovChain(Item item) {
        this.item = item;
        number(new State(Collections.nCopies(STAGES * item.bases().size(), 0), List.of()));
        for (int from = 0; from < states.size(); from++) {
            explore(from);
        }
    }

    public static List<ServiceLevel> measure(Item item) {
        MarkovChain chain = new MarkovChain(item);
        double[] probability = chain.steadyState();
        List<ServiceLevel> service = new ArrayList<>();
        for (int i = 0; i < item.bases().size(); i++) {
            Base base = item.bases().get(i);
            double[] away = new double[base.operating() + base.spares() + 1];
            for (int s = 0; s < probability.length; s++) {
                away[chain.states.get(s).away(i)] += probability[s];
            }
            service.add(Distributions.service(base, away));
        }
        return service;
    }

    private void explore(int from) {
        State state = states.get(from);
        for (int i = 0; i < item.bases().size(); i++) {
            int index = i;
            Base base = item.bases().get(i);
            double failures =
                    base.failureRate() * Math.min(base.operating(), base.operating() + base.spares() - state.away(i));
            double repairable = failures * (1 - base.scrap().share());
            link(from, state.plus(i, SHOP, 1), repairable * base.baseRepairShare());
            link(from, state.plus(i, OUTBOUND, 1), repairable * (1 - base.baseRepairShare()));
            link(from, state.plus(i, ON_ORDER, 1), failures * base.scrap().share());
            if (state.count(i, ON_ORDER) > 0) {
                link(
                        from,
                        state.plus(i, ON_ORDER, -1).plus(i, INBOUND, 1),
                        state.count(i, ON_ORDER) / base.scrap().leadTime());
            }
            link(
                    from,
                    state.plus(i, SHOP, -1),
                    base.repairRate().orElseThrow()
                            * Math.min(state.count(i, SHOP), base.channels().orElseThrow()));
            link(
                    from,
                    state.plus(i, OUTBOUND, -1).withDepot(queue -> queue.add(index)),
                    state.count(i, OUTBOUND) / base.timeToDepot());
            link(from, state.plus(i, INBOUND, -1), state.count(i, INBOUND) / base.timeFromDepot());
        }
        for (int place = 0;
                place < Math.min(state.depot().size(), item.depot().channels().orElseThrow());
                place++) {
            int served = place;
            link(
                    from,
                    state.plus(state.depot().get(place), INBOUND, 1).withDepot(queue -> queue.remove(served)),
                    item.depot().repairRate().orElseThrow());
        }
    }

    private void link(int from, State to, double rate) {
        if (rate > 0) {
            inflows.get(number(to)).add(new Flow(from, rate));
            outflows.set(from, outflows.get(from) + rate);
        }
    }

    private int number(State state) {
        return numbers.computeIfAbsent(state, added -> {
            states.add(added);
            inflows.add(new ArrayList<>());
            outflows.add(0.0);
            return states.size() - 1;
        });
    }

    /** Damped Gauss-Seidel on the balance equations. */
    private double[] steadyState() {
        double[] probability = new double[states.size()];
        Arrays.fill(probability, 1.0 / probability.length);
        for (double change = 1; change > 1e-14; ) {
            change = 0;
            for (int s = 0; s < probability.length; s++) {
                double in = 0;
                for (Flow flow : inflows.get(s)) {
                    in += probability[flow.from()] * flow.rate();
                }
                double step = 0.9 * (in / outflows.get(s) - probability[s]);
                probability[s] += step;
                change += Math.abs(step);
            }
        }
        double total = Arrays.stream(probability).sum();
        return Arrays.stream(probability).map(p -> p / total).toArray();
    }
}
