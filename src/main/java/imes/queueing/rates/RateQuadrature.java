package imes.queueing.rates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An adaptive Gauss-Kronrod rule for means over a Gamma factor x of mean 1.
 *
 * <p>It works in y = x^¼, where the density has no pole for any spread up to 2. The 7-point Gauss rule gives the mean,
 * and its difference from the 15-point Kronrod rule the error. The nodes and weights are QUADPACK's.
 */
final class RateQuadrature<T> implements RateRule<T> {
    private static final double[] NODES = {
        0.9914553711208126,
        0.9491079123427585,
        0.8648644233597691,
        0.7415311855993945,
        0.5860872354676911,
        0.4058451513773972,
        0.20778495500789848,
        0
    };
    private static final double[] KRONROD = {
        0.022935322010529224,
        0.06309209262997856,
        0.10479001032225019,
        0.14065325971552592,
        0.1690047266392679,
        0.19035057806478542,
        0.20443294007529889,
        0.20948214108472782
    };
    private static final double[] GAUSS = {
        0, 0.1294849661688697, 0, 0.27970539148927664, 0, 0.3818300505051189, 0, 0.4179591836734694
    };

    /** Of all panels together. The measures are promised to 1e-5. */
    static final double PRECISE = 3e-6;

    /** For a model that is itself off by about 1e-3, and not smooth enough in the factor to be pressed further. */
    static final double ROUGH = 3e-4;

    /** Where the density is e^−21 of its peak, what lies beyond is under 1e-9. */
    private static final double LOG_TAIL = -21;

    private static final int FIRST_PANELS = 3;
    private static final int MOST_PANELS = 64;
    private static final int BISECTIONS = 50;

    private final double shape;
    private final double tolerance;
    private final DoubleFunction<T> atFactor;
    private final List<Panel<T>> panels = new ArrayList<>();

    /** The node has its Gauss weight, which is 0 at those that only the Kronrod rule uses. */
    private record Point<T>(Node<T> node, double kronrod) {}

    private record Panel<T>(double from, double to, List<Point<T>> points) {}

    RateQuadrature(double spread, double tolerance, DoubleFunction<T> atFactor) {
        this.tolerance = tolerance;
        Map<Double, T> made = new HashMap<>();
        this.atFactor = factor -> made.computeIfAbsent(factor, atFactor::apply);
        shape = 1 / (spread * spread);
        double low = edge(0);
        double width = (edge(1 + 4 * spread) - low) / FIRST_PANELS;
        for (int i = 0; i < FIRST_PANELS; i++) {
            panels.add(panel(low + i * width, low + (i + 1) * width));
        }
    }

    private RateQuadrature(RateQuadrature<T> other) {
        shape = other.shape;
        tolerance = other.tolerance;
        atFactor = other.atFactor;
        panels.addAll(other.panels);
    }

    /** What is made for a factor is shared with the finer rule. */
    @Override
    public RateRule<T> refinedFor(Function<Node<T>, double[]> figures) {
        RateQuadrature<T> finer = new RateQuadrature<>(this);
        return finer.refine(figures) ? finer : this;
    }

    /** The Gauss nodes. */
    @Override
    public List<Node<T>> nodes() {
        double total = mass();
        return allNodes()
                .filter(node -> node.weight() > 0)
                .map(node -> new Node<>(node.factor(), node.value(), node.weight() / total))
                .toList();
    }

    private Stream<Node<T>> allNodes() {
        return panels.stream().flatMap(panel -> panel.points.stream()).map(Point::node);
    }

    /** Splits panels until the means are within the tolerance. Returns whether it split any. */
    private boolean refine(Function<Node<T>, double[]> figures) {
        IdentityHashMap<Panel<T>, Sums> sums = new IdentityHashMap<>();
        int before = panels.size();
        while (panels.size() < MOST_PANELS) {
            List<Sums> all = panels.stream()
                    .map(panel -> sums.computeIfAbsent(panel, key -> Sums.of(key, figures)))
                    .toList();
            double[] errors = errors(all);
            if (errors.length == 0) {
                break;
            }
            int worst = IntStream.range(0, errors.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> errors[i]))
                    .orElseThrow();
            Panel<T> split = panels.remove(worst);
            double middle = (split.from + split.to) / 2;
            panels.addAll(worst, List.of(panel(split.from, middle), panel(middle, split.to)));
        }
        return panels.size() > before;
    }

    /** Each panel's error in the figure that is furthest out; none if all are within the tolerance. */
    private double[] errors(List<Sums> all) {
        double mass = mass();
        double[] worst = {};
        double largest = tolerance;
        for (int f = 0; f < all.get(0).gauss.length; f++) {
            int figure = f;
            double mean = all.stream().mapToDouble(sums -> sums.gauss[figure]).sum() / mass;
            // The weights are scaled to add up to 1, so an error in a panel's mass counts only against the mean.
            double[] errors = all.stream()
                    .mapToDouble(
                            sums -> Math.abs(sums.error[figure] - mean * sums.massError) / mass / Math.max(1, mean))
                    .toArray();
            double total = Arrays.stream(errors).sum();
            if (total > largest) {
                largest = total;
                worst = errors;
            }
        }
        return worst;
    }

    private double mass() {
        return allNodes().mapToDouble(Node::weight).sum();
    }

    private Panel<T> panel(double from, double to) {
        List<Point<T>> points = new ArrayList<>();
        double half = (to - from) / 2;
        for (int i = 1 - NODES.length; i < NODES.length; i++) {
            int place = NODES.length - 1 - Math.abs(i);
            double y = from + half * (1 + Math.signum(i) * NODES[place]);
            double density = half * Math.exp(logDensity(y));
            double factor = y * y * y * y;
            points.add(new Point<>(
                    new Node<>(factor, atFactor.apply(factor), density * GAUSS[place]), density * KRONROD[place]));
        }
        return new Panel<>(from, to, points);
    }

    /** Against its value at y = 1, which is near the peak. */
    private double logDensity(double y) {
        return (4 * shape - 1) * Math.log(y) - shape * (y * y * y * y - 1);
    }

    /** Between 1 and {@code limit}, where the density becomes negligible. */
    private double edge(double limit) {
        double inside = 1;
        double outside = limit;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (inside + outside) / 2;
            if (logDensity(middle) > LOG_TAIL) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return outside;
    }

    private static final class Sums {
        private final double[] gauss;
        private final double[] error;
        private double massError;

        private Sums(int count) {
            gauss = new double[count];
            error = new double[count];
        }

        static <T> Sums of(Panel<T> panel, Function<Node<T>, double[]> figures) {
            List<double[]> values =
                    panel.points.stream().map(Point::node).map(figures).toList();
            Sums sums = new Sums(values.get(0).length);
            for (int n = 0; n < values.size(); n++) {
                double weight = panel.points.get(n).node.weight();
                double error = weight - panel.points.get(n).kronrod;
                sums.massError += error;
                for (int f = 0; f < sums.gauss.length; f++) {
                    sums.gauss[f] += weight * values.get(n)[f];
                    sums.error[f] += error * values.get(n)[f];
                }
            }
            return sums;
        }
    }
}
