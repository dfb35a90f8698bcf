package imes.optimize.part;

import imes.optimize.box.SearchResult;
import imes.optimize.solver.WorkLimit;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Chooses one number at the depot, its spares or its channels, where more of it can only help the bases.
 *
 * <p>Cost is not convex in that number, so this bounds whole intervals: within one, the number costs at least what its
 * lower end does, and the bases at least what they do at its upper end.
 */
final class DepotSearch {

    private static final int MOST_LEVELS = 300;

    private final double price;
    private final AtLevel solve;
    private final WorkLimit limit;
    private final PriorityQueue<Interval> open =
            new PriorityQueue<>(Comparator.comparingDouble(Interval::bound).thenComparingInt(Interval::from));
    private SearchResult best = SearchResult.NOTHING;
    private int bestLevel = Integer.MAX_VALUE;
    private double lowerBound = Double.POSITIVE_INFINITY;
    private int levels;

    /** The search at one level. */
    @FunctionalInterface
    interface AtLevel {
        /** The best plan, with the level's price in its cost. It may be left unfound if the bases cost {@code cutoff} or more, or if it costs {@code toBeat} or more. */
        SearchResult search(int level, double cutoff, double toBeat);
    }

    private DepotSearch(double price, WorkLimit limit, AtLevel solve) {
        this.limit = limit;
        this.price = price;
        this.solve = solve;
    }

    static SearchResult search(int lowest, int highest, double price, WorkLimit limit, AtLevel solve) {
        return new DepotSearch(price, limit, solve).run(lowest, highest);
    }

    private SearchResult run(int lowest, int highest) {
        visit(lowest, lowest);
        int top = price > 0 ? (int) Math.min(highest, best.cost() / price) : highest;
        if (top > lowest) {
            open.add(interval(lowest + 1, top - 1, visit(lowest + 1, top)));
        }
        // A search that finds no plan at the top level will find none below it.
        while (!open.isEmpty() && levels < MOST_LEVELS && best.best().isPresent()) {
            Interval next = open.element();
            boolean promising = next.from <= next.to && beatsBest(next.bound, next.from);
            if (promising && limit.mustStop()) {
                break;
            }
            open.remove();
            if (promising) {
                int middle = Math.min((next.from + next.to) >>> 1, 2 * next.from + 1);
                open.add(interval(next.from, middle - 1, visit(next.from, middle)));
                open.add(interval(middle + 1, next.to, next.atBases));
            }
        }
        open.stream()
                .filter(rest -> rest.from <= rest.to)
                .forEach(rest -> lowerBound = Math.min(lowerBound, rest.bound));
        return best.withLowerBound(lowerBound);
    }

    /** Returns a lower bound on the cost at the bases. It need be no higher than what rules out all levels down to {@code from}. */
    private double visit(int from, int level) {
        levels++;
        double toBeat = best.cost() * (1 + 4 * SearchResult.TIE);
        SearchResult found = solve.search(level, toBeat - price * from, toBeat);
        if (beatsBest(found.cost(), level)) {
            best = found;
            bestLevel = level;
        }
        lowerBound = Math.min(lowerBound, found.lowerBound());
        return found.lowerBound() - price * level;
    }

    /** Of levels that tie, the lowest wins. That also ends the search where the depot's resource costs nothing. */
    private boolean beatsBest(double cost, int level) {
        return cost < best.cost() * (level < bestLevel ? 1 + SearchResult.TIE : 1 - SearchResult.TIE);
    }

    private Interval interval(int from, int to, double atBases) {
        return new Interval(from, to, atBases, atBases + price * from);
    }

    private record Interval(int from, int to, double atBases, double bound) {}
}
