package imes.queueing.rates;

import java.util.List;
import java.util.function.Function;

/** A rule for means over the Gamma factor on a part's rates. It keeps something, such as a model, for each factor that it uses. */
interface RateRule<T> {
    /** What was made for one factor, with its weight. */
    record Node<T>(double factor, T value, double weight) {}

    /** Their weights are positive, and add up to 1. */
    List<Node<T>> nodes();

    /** A rule that gives the means of some figures within its tolerance: absolute, or relative above 1. It is this one if this one does. */
    RateRule<T> refinedFor(Function<Node<T>, double[]> figures);
}
