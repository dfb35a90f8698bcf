package imes.queueing.network;

/**
 * The share of a node's orders that really come, span by span, since empty positions send none. A pass takes that share to have been the
 * same for all the units on its routes. While a shortage grows it was higher when they set out, and while one ends it was lower.
 */
final class Slowdown {
    /** A correction is made once it moves the mean of some node's routes by this share of their standard deviation. */
    private static final double NOTICED = 0.015;

    private static final double LARGEST_FACTOR = 1.5;

    private Slowdown() {}

    /**
     * For each node, the factor on its routes that corrects a first pass. It is empty if none would be noticed.
     *
     * @param running for each node, its share in that pass
     */
    static double[] factors(Pass first, double[] running, Span span, Carried last, double monthLength) {
        double[] factors = new double[running.length];
        boolean noticed = false;
        for (int node = 0; node < factors.length; node++) {
            OwnStages.OnRoutes routes = first.onRoutes(node);
            double factor = meanOver(routes.time() / monthLength, node, running[node], span, last) / running[node];
            factors[node] =
                    Double.isFinite(factor) ? Math.max(1 / LARGEST_FACTOR, Math.min(LARGEST_FACTOR, factor)) : 1;
            noticed |= Math.abs(factors[node] - 1) * Math.sqrt(routes.mean()) > NOTICED;
        }
        return noticed ? factors : new double[0];
    }

    /** Over so many months before the middle of a span. The share is taken to move in a straight line from one middle to the next. */
    private static double meanOver(double window, int node, double now, Span span, Carried last) {
        double time = span.middle();
        double start = time - window;
        double share = now;
        double sum = 0;
        for (Carried past = last; past != null && time > start; past = past.earlier()) {
            double then = past.earlier() == null ? 0 : past.span().middle();
            double length = time - Math.max(then, start);
            double earlier = past.running()[node];
            sum += length * (share + (earlier - share) * length / 2 / (time - then));
            time -= length;
            share = earlier;
        }
        return (sum + (time - start) * share) / window;
    }
}
