package imes.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the states that a Markov chain can reach, and solves its balance equations. */
final class SteadyState<S> {
    private final List<S> states = new ArrayList<>();
    private final Map<S, Integer> numbers = new HashMap<>();
    private final List<List<Flow>> inflows = new ArrayList<>();
    private final List<Double> outflows = new ArrayList<>();

    private record Flow(int from, double rate) {}

    private SteadyState() {}

    /** {@code moves} tells each state that follows one, with its rate. */
    static <S> Map<S, Double> of(S start, BiConsumer<S, BiConsumer<S, Double>> moves, double tolerance) {
        SteadyState<S> chain = new SteadyState<>();
        chain.number(start);
        for (int next = 0; next < chain.states.size(); next++) {
            int from = next;
            moves.accept(chain.states.get(from), (to, rate) -> chain.link(from, to, rate));
        }
        double[] probability = chain.solve(tolerance);
        return IntStream.range(0, probability.length)
                .boxed()
                .collect(Collectors.toMap(chain.states::get, s -> probability[s]));
    }

    private void link(int from, S to, double rate) {
        if (rate > 0) {
            inflows.get(number(to)).add(new Flow(from, rate));
            outflows.set(from, outflows.get(from) + rate);
        }
    }

    private int number(S state) {
        return numbers.computeIfAbsent(state, added -> {
            states.add(added);
            inflows.add(new ArrayList<>());
            outflows.add(0.0);
            return states.size() - 1;
        });
    }

    /** Damped Gauss-Seidel. */
    private double[] solve(double tolerance) {
        double[] probability = new double[states.size()];
        Arrays.fill(probability, 1.0 / probability.length);
        for (double change = 1; change > tolerance; ) {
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
