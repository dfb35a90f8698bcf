package imes.testing;

import imes.model.Item;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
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

    private MarkovChain(Item item) {
        this.item = item;
    }

    public static List<ServiceLevel> measure(Item item) {
        Map<State, Double> chances = SteadyState.of(
                new State(Collections.nCopies(STAGES * Items.bases(item).size(), 0), List.of()),
                new MarkovChain(item)::explore,
                1e-14);
        List<ServiceLevel> service = new ArrayList<>();
        for (int i = 0; i < Items.bases(item).size(); i++) {
            PointView base = Items.bases(item).get(i);
            double[] away = new double[base.operating() + base.spares() + 1];
            for (Map.Entry<State, Double> state : chances.entrySet()) {
                away[state.getKey().away(i)] += state.getValue();
            }
            service.add(Distributions.service(base, away));
        }
        return service;
    }

    private void explore(State state, BiConsumer<State, Double> link) {
        for (int i = 0; i < Items.bases(item).size(); i++) {
            int index = i;
            PointView base = Items.bases(item).get(i);
            double failures =
                    base.failureRate() * Math.min(base.operating(), base.operating() + base.spares() - state.away(i));
            double repairable = failures * (1 - base.scrap().share());
            link.accept(state.plus(i, SHOP, 1), repairable * base.repairShare());
            link.accept(state.plus(i, OUTBOUND, 1), repairable * (1 - base.repairShare()));
            link.accept(state.plus(i, ON_ORDER, 1), failures * base.scrap().share());
            if (state.count(i, ON_ORDER) > 0) {
                link.accept(
                        state.plus(i, ON_ORDER, -1).plus(i, INBOUND, 1),
                        state.count(i, ON_ORDER) / base.scrap().leadTime());
            }
            link.accept(
                    state.plus(i, SHOP, -1),
                    base.repairRate().orElseThrow()
                            * Math.min(state.count(i, SHOP), base.channels().orElseThrow()));
            link.accept(
                    state.plus(i, OUTBOUND, -1).withDepot(queue -> queue.add(index)),
                    state.count(i, OUTBOUND) / base.timeToSupplier());
            link.accept(state.plus(i, INBOUND, -1), state.count(i, INBOUND) / base.timeFromSupplier());
        }
        for (int place = 0;
                place
                        < Math.min(
                                state.depot().size(),
                                Items.depot(item).channels().orElseThrow());
                place++) {
            int served = place;
            link.accept(
                    state.plus(state.depot().get(place), INBOUND, 1).withDepot(queue -> queue.remove(served)),
                    Items.depot(item).repairRate().orElseThrow());
        }
    }
}
