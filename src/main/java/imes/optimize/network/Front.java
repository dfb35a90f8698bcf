package imes.optimize.network;

import imes.model.Stock;
import imes.optimize.network.Layout.Choice;
import imes.work.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * The stocks of a family that no other beats in both money and loss. Each that it keeps is tried with one spare more, one fewer, or one
 * moved. That finds the stocks which lie between the corners of the convex hull, and which no price on the loss makes the cheapest.
 */
final class Front {
    /** A stock is not kept for removing less than this share of a cheaper one's loss. */
    private static final double LEAST_GAIN = 1e-3;

    private final Layout layout;
    private final ToDoubleFunction<Candidate> money;
    private final ToDoubleFunction<Candidate> loss;
    private final NavigableMap<Double, Candidate> kept = new TreeMap<>();
    private final Deque<Candidate> untried = new ArrayDeque<>();
    private final Set<List<Stock>> measured = new HashSet<>();

    Front(Layout layout, ToDoubleFunction<Candidate> money, ToDoubleFunction<Candidate> loss) {
        this.layout = layout;
        this.money = money;
        this.loss = loss;
    }

    /** Cheapest first, as the model measures them. */
    List<Candidate> kept() {
        return List.copyOf(kept.values());
    }

    void offer(List<Stock> stocks) {
        if (!measured.add(stocks)) {
            return;
        }
        Candidate candidate = Candidate.measured(layout, stocks);
        if (improves(candidate)) {
            double spent = money.applyAsDouble(candidate);
            kept.tailMap(spent, true)
                    .values()
                    .removeIf(other -> loss.applyAsDouble(other) >= loss.applyAsDouble(candidate));
            kept.put(spent, candidate);
            untried.add(candidate);
        }
    }

    private boolean improves(Candidate candidate) {
        Map.Entry<Double, Candidate> cheaper = kept.floorEntry(money.applyAsDouble(candidate));
        return candidate.score().meetsTargets()
                && (cheaper == null
                        || loss.applyAsDouble(candidate) < (1 - LEAST_GAIN) * loss.applyAsDouble(cheaper.getValue()));
    }

    /** Among the stocks that are {@code wanted}, until none is left to try. */
    void explore(Predicate<Candidate> wanted, BooleanSupplier mustStop) {
        while (!untried.isEmpty() && !mustStop.getAsBoolean()) {
            Cancellation.check();
            Candidate from = untried.remove();
            if (!from.equals(kept.get(money.applyAsDouble(from)))) {
                continue;
            }
            List<Candidate> near = neighbours(from);
            near.sort(Comparator.comparingDouble(loss));
            for (Candidate other : near) {
                if (wanted.test(other) && improves(other)) {
                    offer(other.stocks());
                }
            }
        }
    }

    /** A spare is moved within its part, or exchanged for one of another part. */
    private List<Candidate> neighbours(Candidate start) {
        List<Candidate> near = new ArrayList<>(withOneMore(start));
        for (Choice from : layout.levels()) {
            if (from.bounds().allows(start.valueOf(from) - 1)) {
                Candidate taken = start.withOnly(from, start.valueOf(from) - 1);
                near.add(taken);
                near.addAll(withOneMore(taken));
            }
        }
        return near;
    }

    private List<Candidate> withOneMore(Candidate start) {
        return layout.levels().stream()
                .filter(to -> to.bounds().allows(start.valueOf(to) + 1))
                .map(to -> start.withOnly(to, start.valueOf(to) + 1))
                .toList();
    }
}
