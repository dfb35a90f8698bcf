package imes.optimize.time;

import imes.model.Bounds;
import imes.work.Cancellation;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Improves the path of one holder that supplies others. Stock upstream is not convex, and a month's best level may not suit the paths
 * below. So whole paths are tried, and each is judged with the cheapest paths that those below can answer with.
 */
final class SupplierSearch {
    private static final double LEAST_GAIN = 1e-9;
    private static final int MOST_MOVES = 200;

    /** In a survey, one month stands for so many, if there are at least {@link #SAMPLED_FROM}. */
    private static final int STRIDE = 3;

    private static final int SAMPLED_FROM = 18;

    /** A run that starts and ends within the months spans at most so many steps. */
    private static final int LONGEST_RUN = 6;

    /** Whole spares below make valleys at any distance, so each is tried up to this one. */
    private static final int EVERY_DISTANCE = 4;

    private final Steering steering;
    private final Holder holder;
    private final List<Holder> reach;
    private final Trials trials;

    /** For each month, the one whose trials are used for it. */
    private final int[] standIns;

    private final Set<IntBuffer> tried = new HashSet<>();
    private SupplierPath best;

    private SupplierSearch(Steering steering, Holder holder, Trials trials, int[] standIns) {
        this.steering = steering;
        this.holder = holder;
        this.trials = trials;
        this.standIns = standIns;
        reach = holder.view().reach().stream()
                .map(steering.family().holders::get)
                .toList();
        int[] path = steering.family().paths[holder.node()];
        best = SupplierPath.unjudged(path);
        attempt(path);
    }

    /** How much a search tries. */
    enum Effort {
        /** Only the whole path higher, lower or flatter, in a sample of the months. */
        SURVEY,
        /** The levels next to the path's, in every month. */
        NEAR,
        /** One after the other. */
        SURVEY_THEN_NEAR,
        /** Levels further off too, and a spare more or fewer between any two steps of the paths. */
        WIDE
    }

    /** Returns whether the path changed. */
    static boolean improve(Steering steering, Holder holder, Effort effort) {
        Trials trials = new Trials(steering, holder);
        SupplierSearch search = new SupplierSearch(steering, holder, trials, everyMonth(steering));
        double first = search.best.cost();
        if (effort == Effort.SURVEY || effort == Effort.SURVEY_THEN_NEAR) {
            SupplierSearch sample = new SupplierSearch(steering, holder, trials, sample(steering, holder));
            sample.repeat(() -> sample.shift(sample.far() + 1) || sample.flatten());
            search.attempt(sample.best.paths()[0]);
        }
        if (effort != Effort.SURVEY) {
            search.repeat(() -> search.moveNear() || (effort == Effort.WIDE && search.moveWide()));
        }
        if (search.best.cost() < first) {
            steering.adopt(holder, search.best.trials(), search.best.paths());
        }
        return search.best.cost() < first;
    }

    private boolean moveNear() {
        return shift(1) || reshape(1) || moveSteps();
    }

    private boolean moveWide() {
        return reshape(2) || shift(far()) || moveRuns();
    }

    private static int[] everyMonth(Steering steering) {
        return IntStream.range(0, steering.months()).toArray();
    }

    /** The sample has the month in which the bases need most, since that sets their paths. */
    private static int[] sample(Steering steering, Holder holder) {
        int months = steering.months();
        if (months < SAMPLED_FROM) {
            return everyMonth(steering);
        }
        int[] needed = new int[months];
        for (int node : holder.view().reach()) {
            MonthCurve[] curves = steering.curves(steering.family().holders.get(node));
            Arrays.setAll(needed, month -> needed[month] + curves[month].cheapest());
        }
        int peak = 0;
        for (int month = 1; month < months; month++) {
            peak = needed[month] > needed[peak] ? month : peak;
        }
        int[] standIns = new int[months];
        for (int month = 0; month < months; month++) {
            int nearest = peak + STRIDE * Math.floorDiv(month - peak + STRIDE / 2, STRIDE);
            standIns[month] = Math.max(0, Math.min(months - 1, nearest));
        }
        return standIns;
    }

    private void repeat(BooleanSupplier move) {
        for (int moves = 0; moves < MOST_MOVES && move.getAsBoolean(); moves++) {
            Cancellation.check();
        }
    }

    /** A large stock has a wide, nearly flat valley, in which the bases' whole numbers hide the slope from short steps. */
    private int far() {
        return Math.max(2, (int) Math.sqrt(Arrays.stream(best.paths()[0]).max().orElseThrow()));
    }

    /** Moves the whole path, in strides that grow while they pay. They stay short, since the view is poor far from the stock that was followed. */
    private boolean shift(int farthest) {
        for (int distance = 1;
                distance <= farthest;
                distance = distance < EVERY_DISTANCE ? distance + 1 : 2 * distance) {
            for (int step : new int[] {-distance, distance}) {
                if (attempt(shifted(step))) {
                    int stride = 2 * step;
                    while (attempt(shifted(stride))) {
                        stride *= 2 * Math.abs(stride) <= far() ? 2 : 1;
                    }
                    return true;
                }
            }
        }
        return false;
    }

    /** Raises the path's lowest months to one level, or lowers its highest. Paths below that need no steps may then be lower throughout. */
    private boolean flatten() {
        int[] path = best.paths()[0];
        int lowest = Arrays.stream(path).min().orElseThrow();
        int highest = Arrays.stream(path).max().orElseThrow();
        boolean gained = false;
        for (int by = 1; by <= Math.min(highest - lowest, far() + 1); by++) {
            int floor = lowest + by;
            int ceiling = highest - by;
            gained |= attempt(
                    Arrays.stream(path).map(level -> Math.max(level, floor)).toArray());
            gained |= attempt(
                    Arrays.stream(path).map(level -> Math.min(level, ceiling)).toArray());
        }
        return gained;
    }

    private int[] shifted(int step) {
        return stepped(step, month -> true);
    }

    private int[] stepped(int step, IntPredicate inMonth) {
        int[] path = best.paths()[0].clone();
        for (int month = 0; month < path.length; month++) {
            path[month] += inMonth.test(month) ? step : 0;
        }
        return path;
    }

    private int[] withinBounds(int[] path) {
        Bounds bounds = holder.bounds();
        int[] within = new int[path.length];
        Arrays.setAll(within, month -> Math.max(bounds.min(), Math.min(bounds.max(), path[month])));
        return within;
    }

    /** Takes the cheapest path within some spares by each month's own cost: with those below free to answer, and with them kept to their paths at least. */
    private boolean reshape(int width) {
        SupplierPath from = best;
        int[] floor = withinBounds(shifted(-width));
        int[] ceiling = withinBounds(shifted(width));
        boolean gained = false;
        for (boolean free : new boolean[] {true, false}) {
            PathRule.Cost cost = (month, level) -> trials.at(standIns[month], level)
                    .map(trial -> monthCost(trial, from, month, free))
                    .orElse(Double.POSITIVE_INFINITY);
            gained |= holder.rule()
                    .cheapest(floor, ceiling, cost)
                    .filter(this::attempt)
                    .isPresent();
        }
        return gained;
    }

    private double monthCost(Steering.Trial trial, SupplierPath from, int month, boolean free) {
        double cost = 0;
        for (int i = 0; i < reach.size(); i++) {
            MonthCurve curve = trial.curves()[i];
            if (reach.get(i).view().supplies()) {
                cost += curve.cost(trial.levels()[i]);
            } else {
                cost += curve.cost(
                        free || from.paths().length <= i
                                ? curve.cheapest()
                                : Math.max(curve.cheapest(), from.paths()[i][month]));
            }
        }
        return cost;
    }

    /** Around each month at which any path steps: one spare more in it, or one more or fewer before or after it. */
    private boolean moveSteps() {
        boolean gained = false;
        for (int month = 0; month < steering.months(); month++) {
            if (!stepsNear(month)) {
                continue;
            }
            int at = month;
            gained |= attempt(stepped(1, each -> each == at));
            if (month > 0 && best.paths()[0][month - 1] != best.paths()[0][month]) {
                gained |= attempt(stepped(1, each -> each >= at));
                gained |= attempt(stepped(1, each -> each < at));
            }
            gained |= attempt(stepped(-1, each -> each <= at && best.paths()[0][each] >= best.paths()[0][at]));
            gained |= attempt(stepped(-1, each -> each >= at && best.paths()[0][each] >= best.paths()[0][at]));
        }
        return gained;
    }

    /** A spare upstream may pay only if it lasts as long as those that it frees below. */
    private boolean moveRuns() {
        int[] steps = IntStream.rangeClosed(0, steering.months())
                .filter(month -> month == 0
                        || month == steering.months()
                        || Arrays.stream(best.paths()).anyMatch(path -> path[month - 1] != path[month]))
                .toArray();
        boolean gained = false;
        for (int first = 0; first < steps.length; first++) {
            for (int last = first + 1; last < steps.length; last++) {
                int from = steps[first];
                int to = steps[last];
                if (last - first <= LONGEST_RUN || first == 0 || last == steps.length - 1) {
                    for (int step : new int[] {1, -1, 2}) {
                        gained |= attempt(stepped(step, month -> month >= from && month < to));
                    }
                }
            }
        }
        return gained;
    }

    private boolean stepsNear(int month) {
        int last = steering.months() - 1;
        return month == 0
                || month == last
                || Arrays.stream(best.paths())
                        .anyMatch(path -> path[month - 1] != path[month] || path[month] != path[month + 1]);
    }

    /** Returns whether the path is the best so far. */
    private boolean attempt(int[] wanted) {
        int[] path = holder.rule().covering(withinBounds(wanted));
        if (!tried.add(IntBuffer.wrap(path))) {
            return false;
        }
        Steering.Trial[] months = Arrays.copyOf(best.trials(), path.length);
        for (int month = 0; month < path.length; month++) {
            if (months[month] != null && best.tried()[standIns[month]] == path[standIns[month]]) {
                continue;
            }
            Optional<Steering.Trial> trial = trials.at(standIns[month], path[standIns[month]]);
            if (trial.isEmpty()) {
                return false;
            }
            months[month] = trial.get();
        }
        SupplierPath choice = SupplierPath.of(reach, path, months, best);
        boolean better = choice.cost() * (1 + LEAST_GAIN) < best.cost();
        if (better) {
            best = choice;
        }
        return better;
    }
}
