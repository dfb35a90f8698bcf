package imes.optimize.budget;

import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Spends what is left between two points of the curve.
 *
 * <p>This is a knapsack with one choice for each item. At the curve's price of the loss, every other point has a
 * penalty, and only points whose penalties sum to less than the worth of the money left can improve the plan. Those few are
 * combined by dynamic programming, which is exact unless it has to be thinned.
 */
public final class ResidualKnapsack {
    private static final int MOST_ITEMS = 200;
    private static final int MOST_STATES = 3_000;

    private ResidualKnapsack() {}

    /** A set of changes: their extra spend and loss, and the last of them. */
    private record State(
            double spend,
            double loss,
            int item,
            int point,
            @Nullable State before) {
        double penalty(double payoff) {
            return loss + payoff * spend;
        }
    }

    /** Changes {@code chosen}, which is a point of the curve where money pays {@code payoff}, in place. */
    public static void spend(List<SpendCurve> curves, int[] chosen, double payoff, double money) {
        List<List<State>> options = IntStream.range(0, chosen.length)
                .mapToObj(item -> options(curves.get(item), item, chosen[item], payoff, payoff * money))
                .filter(list -> !list.isEmpty())
                .sorted(Comparator.comparingDouble(list -> list.get(0).penalty(payoff)))
                .limit(MOST_ITEMS)
                .toList();
        State best = new State(0, 0, -1, 0, null);
        List<State> states = List.of(best);
        for (List<State> choices : options) {
            Cancellation.check();
            List<State> grown = new ArrayList<>(states);
            for (State choice : choices) {
                for (State state : states) {
                    State next = new State(
                            state.spend + choice.spend, state.loss + choice.loss, choice.item, choice.point, state);
                    if (next.penalty(payoff) < best.loss + payoff * money) {
                        grown.add(next);
                        best = next.spend <= money && next.loss < best.loss ? next : best;
                    }
                }
            }
            states = efficient(grown, payoff);
        }
        for (State state = best; state.before != null; state = state.before) {
            chosen[state.item] = state.point;
        }
    }

    private static List<State> options(SpendCurve curve, int item, int chosen, double payoff, double worth) {
        return IntStream.range(0, curve.size())
                .filter(point -> point != chosen)
                .mapToObj(point -> new State(
                        curve.spend(point) - curve.spend(chosen),
                        curve.loss(point) - curve.loss(chosen),
                        item,
                        point,
                        null))
                .filter(option -> option.penalty(payoff) < worth)
                .sorted(Comparator.comparingDouble(option -> option.penalty(payoff)))
                .toList();
    }

    /** Drops each state that another beats in both spend and loss. */
    private static List<State> efficient(List<State> states, double payoff) {
        states.sort(Comparator.comparingDouble(State::spend).thenComparingDouble(State::loss));
        List<State> kept = new ArrayList<>();
        for (State state : states) {
            if (kept.isEmpty() || state.loss < kept.get(kept.size() - 1).loss) {
                kept.add(state);
            }
        }
        return kept.size() <= MOST_STATES
                ? kept
                : kept.stream()
                        .sorted(Comparator.comparingDouble(state -> state.penalty(payoff)))
                        .limit(MOST_STATES)
                        .toList();
    }
}
