package imes.optimize.budget;

import static java.util.Objects.requireNonNull;

import imes.model.Stock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Traces a curve a stretch at a time, following only the depot levels near the best. Estimates say which level is best for each number
 * of spares, and that stock is then measured. So an estimate can cost a point some of its quality, but is never one of its figures.
 */
final class NearDepotLevels {
    /** So many levels are followed on either side of those that are best somewhere in a stretch. */
    private static final int MARGIN = 1;

    /** And up to so many more where the depot is crowded. */
    private static final int CROWDED_MARGIN = 5;

    private final TracedPart part;
    private final Tracing tracing;
    private final NavigableMap<Integer, EstimatedAllocation> followed = new TreeMap<>();
    private final List<CurvePoint> points = new ArrayList<>();

    private NearDepotLevels(TracedPart part, Tracing tracing) {
        this.part = part;
        this.tracing = tracing;
    }

    static List<CurvePoint> trace(TracedPart given, Tracing tracing) {
        TracedPart part = given.downTo(tracing.enough());
        NearDepotLevels search = new NearDepotLevels(part, tracing.share(2));
        if (!search.reachesEnd()) {
            Stock reached = search.last().stock();
            MarginalAllocation rest =
                    new MarginalAllocation(part, reached, part.model().accurateAt(reached));
            search.points.addAll(rest.roughly(tracing.share(2)));
        }
        return search.points;
    }

    /** False if the limit of work comes first. */
    private boolean reachesEnd() {
        EstimatedAllocation lowest =
                new EstimatedAllocation(part, part.depotLevels().min());
        followed.put(lowest.depotLevel(), lowest);
        points.add(lowest.measure(part.task().stock().total()));
        while (!hasEnded()) {
            if (tracing.mustStop()) {
                return false;
            }
            List<Integer> stretch = nextStretch();
            int margin = margin();
            follow(stretch, margin);
            for (int i = 0; i < stretch.size() && !hasEnded(); i++) {
                points.add(best(stretch.get(i)));
            }
            int level = last().stock().level(part.bases());
            followed.keySet().removeIf(other -> Math.abs(other - level) > margin);
        }
        return true;
    }

    private CurvePoint last() {
        return points.get(points.size() - 1);
    }

    /** Where a crowded depot takes back most of what a spare gains, many levels are nearly as good as the best. */
    private int margin() {
        return MARGIN
                + (int) Math.round(
                        CROWDED_MARGIN * (1 - likeliest(last().units()).kept()));
    }

    private boolean hasEnded() {
        return part.endsWith(points, last().stock(), tracing);
    }

    /** The numbers of spares that get the next points. */
    private List<Integer> nextStretch() {
        List<Integer> stretch = new ArrayList<>();
        int end = Math.min(tracing.mostUnits(), last().units() + part.stretch());
        for (int units = last().units(); units < end; ) {
            units += tracing.strideFrom(units, 1);
            stretch.add(units);
        }
        return stretch;
    }

    /** Takes the levels through a stretch, and more of them until the best have a margin on both sides. */
    private void follow(List<Integer> stretch, int margin) {
        int end = stretch.get(stretch.size() - 1);
        followed.values().forEach(allocation -> allocation.leapTo(end, tracing));
        int lowest = part.depotLevels().min();
        int highest =
                part.depotLevels().capped(lowest + end - part.task().stock().total());
        while (true) {
            IntSummaryStatistics best = stretch.stream()
                    .mapToInt(units -> likeliest(units).depotLevel())
                    .summaryStatistics();
            if (followed.lastKey() < Math.min(highest, best.getMax() + margin)) {
                join(followed.lastKey(), 1, end);
            } else if (followed.firstKey() > Math.max(lowest, best.getMin() - margin)) {
                join(followed.firstKey(), -1, end);
            } else {
                return;
            }
        }
    }

    /** A level starts from its neighbour's spares, less the last few, which it may place better. */
    private void join(int neighbour, int direction, int end) {
        EstimatedAllocation joined =
                requireNonNull(followed.get(neighbour)).at(neighbour + direction, last().units() - part.bases() / 4);
        joined.leapTo(end, tracing);
        followed.put(joined.depotLevel(), joined);
    }

    /** Of levels that tie, the lowest. */
    private EstimatedAllocation likeliest(int units) {
        return followed.values().stream()
                .min(Comparator.comparingDouble(allocation -> allocation.estimate(units)))
                .orElseThrow();
    }

    /** Measures the likeliest stock, and any other whose estimate is better than that proves to be. */
    private CurvePoint best(int units) {
        CurvePoint best = likeliest(units).measure(units);
        for (EstimatedAllocation other : followed.values()) {
            if (other.estimate(units) < best.loss() && other.measure(units).loss() < best.loss()) {
                best = other.measure(units);
            }
        }
        return best;
    }
}
