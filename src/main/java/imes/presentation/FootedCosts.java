package imes.presentation;

import imes.presentation.CaseTables.Cost;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Rounds costs so that a reader can add them up: each goes to the step above or below, and sums and gains are then worked out
 * from the rounded figures.
 */
final class FootedCosts {
    private FootedCosts() {}

    /** Of the roundings that give the nearest total gain, the one that moves the figures least. NaN stays NaN. */
    static List<Cost> of(List<Cost> exact, double step) {
        ToDoubleFunction<List<Cost>> gain = costs -> sum(costs, Cost::today) - sum(costs, Cost::planned);
        return IntStream.range(0, 1 << (2 * exact.size()))
                .mapToObj(ups -> rounded(exact, step, ups))
                .min(Comparator.<List<Cost>>comparingDouble(costs ->
                                Math.rint(Math.abs(gain.applyAsDouble(costs) - gain.applyAsDouble(exact)) / step))
                        .thenComparingDouble(costs -> error(exact, costs)))
                .orElseThrow();
    }

    /** Of the figures that are known. */
    static double sum(List<Cost> costs, ToDoubleFunction<Cost> figure) {
        return costs.stream().mapToDouble(figure).filter(Double::isFinite).sum();
    }

    /** {@code ups} has a bit for each figure. */
    private static List<Cost> rounded(List<Cost> exact, double step, int ups) {
        List<Cost> costs = new ArrayList<>();
        for (Cost cost : exact) {
            int own = ups >> (2 * costs.size());
            costs.add(new Cost(
                    cost.key(),
                    cost.label(),
                    cost.cash(),
                    toStep(cost.today(), step, (own & 1) != 0),
                    toStep(cost.planned(), step, (own & 2) != 0)));
        }
        return costs;
    }

    private static double toStep(double sum, double step, boolean up) {
        return step * (up ? Math.ceil(sum / step) : Math.floor(sum / step));
    }

    /** Over the rows and their total. */
    private static double error(List<Cost> exact, List<Cost> rounded) {
        return error(
                        sum(rounded, Cost::today) - sum(exact, Cost::today),
                        sum(rounded, Cost::planned) - sum(exact, Cost::planned))
                + IntStream.range(0, exact.size())
                        .mapToDouble(i -> error(
                                rounded.get(i).today() - exact.get(i).today(),
                                rounded.get(i).planned() - exact.get(i).planned()))
                        .sum();
    }

    private static double error(double today, double planned) {
        return squared(today) + squared(planned) + squared(today - planned);
    }

    private static double squared(double miss) {
        return Double.isNaN(miss) ? 0 : miss * miss;
    }
}
