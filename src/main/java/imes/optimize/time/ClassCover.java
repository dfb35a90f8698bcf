package imes.optimize.time;

import imes.work.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Meets one class's target in every month. A price on unmet removals gives each base a path. Spares are then added where they close the
 * missed months most cheaply, and those that no month needs are taken away again.
 */
final class ClassCover {
    private static final int BISECTIONS = 24;

    /** Prices are searched between these, in their logarithm. */
    private static final double LOG_PRICES = 35;

    /** A path keeps spares through months that would not hold them alone, so the months' own prices are too high by an unknown share. */
    private static final double[] DISCOUNTS = {1, 0.8, 0.6};

    /** The first spares at a busy base may do little, so up to this many are added at once. */
    private static final int LONGEST_STRIDE = 4;

    /** In a class with more bases, one spare is too small a share of the cost for exchanges to pay. */
    private static final int MOST_TO_EXCHANGE = 24;

    private static final double MARGIN = 1e-6;

    private final List<ClassShelf> shelves;

    /** In each month, the unmet removals that the target allows, and those that there are. */
    private final double[] allowed;

    private final double[] unmet;

    ClassCover(List<ClassShelf> shelves, double[] allowed) {
        this.shelves = shelves;
        this.allowed = Arrays.stream(allowed).map(units -> units * (1 - MARGIN)).toArray();
        unmet = new double[allowed.length];
    }

    /** Gives every base its path, and returns the prices that led there. */
    double[] cover() {
        double[] alone =
                IntStream.range(0, allowed.length).mapToDouble(this::priceAlone).toArray();
        double[] bestPrices = alone;
        List<int[]> bestPaths = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (double discount : DISCOUNTS) {
            double[] prices =
                    Arrays.stream(alone).map(price -> discount * price).toArray();
            shelves.forEach(shelf -> shelf.respond(prices));
            fill();
            trim();
            double cost = cost();
            if (bestPaths.isEmpty() || cost < least) {
                least = cost;
                bestPrices = prices;
                bestPaths = paths();
            }
        }
        restore(bestPaths);
        if (shelves.size() <= MOST_TO_EXCHANGE) {
            shelves.forEach(this::exchange);
        }
        return bestPrices;
    }

    private double cost() {
        return shelves.stream().mapToDouble(shelf -> cost(shelf, shelf.path())).sum();
    }

    private List<int[]> paths() {
        return shelves.stream().map(ClassShelf::path).toList();
    }

    private void restore(List<int[]> paths) {
        for (int i = 0; i < shelves.size(); i++) {
            take(shelves.get(i), paths.get(i));
        }
    }

    /** Gives up one spare through each run of equal levels, if other bases can make up for it more cheaply. */
    private void exchange(ClassShelf shelf) {
        List<ClassShelf> others =
                shelves.stream().filter(other -> !other.equals(shelf)).toList();
        for (int month = 0; month < unmet.length; month++) {
            if (month > 0 && shelf.path()[month - 1] == shelf.path()[month]) {
                continue;
            }
            List<int[]> before = paths();
            double cost = cost();
            take(shelf, shelf.loweredFrom(month));
            fill(others);
            trim();
            if (cost() >= cost || IntStream.range(0, unmet.length).anyMatch(each -> unmet[each] > allowed[each])) {
                restore(before);
            }
        }
    }

    private double priceAlone(int month) {
        double low = -LOG_PRICES;
        double high = LOG_PRICES;
        for (int step = 0; step < BISECTIONS; step++) {
            double price = Math.exp((low + high) / 2);
            if (shelves.stream()
                            .mapToDouble(shelf -> shelf.unmetAt(month, price))
                            .sum()
                    <= allowed[month]) {
                high = (low + high) / 2;
            } else {
                low = (low + high) / 2;
            }
        }
        return Math.exp(high);
    }

    /** Adds spares to the paths as they stand, until every month is met or none helps. */
    void fill() {
        fill(shelves);
    }

    private void fill(List<ClassShelf> takers) {
        Arrays.setAll(
                unmet,
                month -> shelves.stream()
                        .mapToDouble(shelf -> shelf.unmet(month, shelf.path()[month]))
                        .sum());
        BitSet hopeless = new BitSet();
        while (true) {
            Cancellation.check();
            Optional<Integer> worst = IntStream.range(0, unmet.length)
                    .filter(month -> unmet[month] > allowed[month] && !hopeless.get(month))
                    .boxed()
                    .max(Comparator.comparingDouble(month -> unmet[month] - allowed[month]));
            if (worst.isEmpty()) {
                return;
            }
            hopeless.set(worst.get(), !addBest(worst.get(), takers));
        }
    }

    private boolean addBest(int month, List<ClassShelf> takers) {
        ClassShelf chosen = null;
        int[] chosenPath = {};
        double best = 0;
        for (ClassShelf shelf : takers) {
            int level = shelf.path()[month];
            for (int more = 1; more <= LONGEST_STRIDE && shelf.allows(month, level + more); more++) {
                int[] path = shelf.with(month, level + more);
                double gain = 0;
                for (int each = 0; each < path.length; each++) {
                    gain += Math.min(Math.max(0, unmet[each] - allowed[each]), saved(shelf, path, each));
                }
                double worth = gain / Math.max(1e-12, cost(shelf, path) - cost(shelf, shelf.path()));
                if (worth > best) {
                    best = worth;
                    chosen = shelf;
                    chosenPath = path;
                } else if (shelf.unmet(month, level + more) < shelf.unmet(month, level) / 2) {
                    break;
                }
            }
        }
        if (chosen != null) {
            take(chosen, chosenPath);
        }
        return chosen != null;
    }

    /** Takes single months off the ends of each base's spares, the dearest for its service first. */
    private void trim() {
        record Cut(ClassShelf shelf, int month, double worth) {}
        for (boolean cut = true; cut; ) {
            List<Cut> cuts = new ArrayList<>();
            for (ClassShelf shelf : shelves) {
                for (int month = 0; month < unmet.length; month++) {
                    int level = shelf.path()[month];
                    if (mayLower(shelf, month)) {
                        double lost = shelf.unmet(month, level - 1) - shelf.unmet(month, level);
                        cuts.add(new Cut(
                                shelf,
                                month,
                                (shelf.cost(month, level) - shelf.cost(month, level - 1)) / Math.max(1e-12, lost)));
                    }
                }
            }
            cuts.sort(Comparator.comparingDouble(each -> -each.worth));
            cuts.stream()
                    .filter(each -> mayLower(each.shelf, each.month))
                    .forEachOrdered(each -> take(
                            each.shelf, each.shelf.with(each.month, each.shelf.path()[each.month] - 1)));
            cut = !cuts.isEmpty();
        }
    }

    private boolean mayLower(ClassShelf shelf, int month) {
        int level = shelf.path()[month];
        return shelf.cost(month, level - 1) < shelf.cost(month, level)
                && unmet[month] + shelf.unmet(month, level - 1) - shelf.unmet(month, level) <= allowed[month]
                && shelf.with(month, level - 1)[month] < level;
    }

    private void take(ClassShelf shelf, int[] path) {
        for (int month = 0; month < path.length; month++) {
            unmet[month] -= saved(shelf, path, month);
        }
        shelf.take(path);
    }

    private static double saved(ClassShelf shelf, int[] path, int month) {
        return shelf.unmet(month, shelf.path()[month]) - shelf.unmet(month, path[month]);
    }

    private static double cost(ClassShelf shelf, int[] path) {
        double cost = 0;
        for (int month = 0; month < path.length; month++) {
            cost += shelf.cost(month, path[month]);
        }
        return cost;
    }
}
