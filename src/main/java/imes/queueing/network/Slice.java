package imes.queueing.network;

import imes.model.Stock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A range of the backlog at one sub-part's depot, between two quantiles.
 *
 * <p>A long backlog there delays a parent's repairs at several sites at once, and a base may wait for more than one of them. A
 * {@link Pass} takes those waits to be independent, which they nearly are within one slice. So the slices are passed down one by one.
 */
record Slice(int node, double from, double to) {
    /** A backlog matters here once its variance exceeds its mean by this much. A Poisson count splits into independent shares. */
    private static final double LEAST_EXCESS = 2;

    private static final int MOST_DEPOTS = 3;

    /** After the first slice, the share of the rest that is left above each one. */
    private static final double[] LEFT = {0.5, 0.22, 0.07, 0};

    double chance() {
        return to - from;
    }

    /** For each of the depots whose backlog swings most, slices that cover it. None of those depots waits for another. */
    static List<List<Slice>> of(SupplyGraph graph, Pass pass, Stock[] stocks) {
        Map<Integer, Double> excess = new HashMap<>();
        for (int fork : graph.forks()) {
            Node node = graph.at(fork);
            int level = node.level(stocks[node.member()]);
            double mean = pass.mean(fork, stocks, units -> Math.max(0, units - level));
            excess.put(fork, pass.mean(fork, stocks, units -> Math.pow(Math.max(0, units - level) - mean, 2)) - mean);
        }
        List<Integer> chosen = new ArrayList<>();
        for (int fork : graph.forks().stream()
                .sorted(Comparator.comparingDouble(each -> -excess.getOrDefault(each, 0.0)))
                .toList()) {
            boolean apart = chosen.stream()
                    .noneMatch(other ->
                            graph.reach(other).get(fork) || graph.reach(fork).get(other));
            if (apart && chosen.size() < MOST_DEPOTS && excess.getOrDefault(fork, 0.0) >= LEAST_EXCESS) {
                chosen.add(fork);
            }
        }
        return chosen.stream()
                .map(fork -> covering(graph.at(fork), pass, stocks))
                .toList();
    }

    private static List<Slice> covering(Node node, Pass pass, Stock[] stocks) {
        int level = node.level(stocks[node.member()]);
        double first = Math.max(0.4, pass.mean(node.index(), stocks, units -> units <= level ? 1 : 0));
        List<Slice> slices = new ArrayList<>(List.of(new Slice(node.index(), 0, first)));
        for (double left : LEFT) {
            slices.add(new Slice(node.index(), slices.get(slices.size() - 1).to, 1 - (1 - first) * left));
        }
        return slices;
    }

    /** The part of some weights that lies in the slice. The quantiles are those of the weights times their throttle. */
    double[] of(double[] waiting, double[] throttle) {
        double total = 0;
        for (int count = 0; count < waiting.length; count++) {
            total += waiting[count] * throttle[count];
        }
        double[] within = new double[waiting.length];
        double below = 0;
        int count = 0;
        for (; count < waiting.length && below < to; count++) {
            double chance = waiting[count] * throttle[count] / total;
            double inside = Math.min(to, below + chance) - Math.max(from, below);
            within[count] = inside > 0 ? waiting[count] * inside / chance : 0;
            below += chance;
        }
        return Arrays.copyOf(within, count);
    }
}
