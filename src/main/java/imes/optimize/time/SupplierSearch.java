package imes.optimize.time;

import imes.model.Bounds;
import imes.result.RefusedException;
import imes.work.Cancellation;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Improves the path of one holder that supplies others. Stock upstream is not convex, and a month's best level may not suit the paths
 * below. So whole paths are tried, and each is judged with the cheapest paths that those below can answer with.
 */
final class SupplierSearch {
    private static final double LEAST_GAIN = 1e-9;
    private static final int MOST_MOVES = 200;

    private final Steering steering;
    private final Holder holder;
    private final List<Holder> reach;
    private final int width;
    private final Map<Long, Optional<Steering.Trial>> trials = new HashMap<>();
    private final Set<List<Integer>> tried = new HashSet<>();
    private Choice best;

    /** {@code paths} are those of all that the holder reaches, its own first. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Choice(double cost, Steering.Trial[] trials, int[][] paths) {}

    /** Each month's level is tried up to {@code width} either side of the best so far. */
    private SupplierSearch(Steering steering, Holder holder, int width) {
        this.steering = steering;
        this.holder = holder;
        this.width = width;
        reach = holder.view().reach().stream()
                .map(steering.family().holders::get)
                .toList();
        int[] path = steering.family().paths[holder.node()];
        best = new Choice(Double.POSITIVE_INFINITY, new Steering.Trial[0], new int[][] {path});
        attempt(path);
    }

    /** Returns whether the path changed. {@code byMonths} also moves each of its steps, which pays only once the backlogs are about right. */
    static boolean improve(Steering steering, Holder holder, int width, boolean byMonths) {
        SupplierSearch search = new SupplierSearch(steering, holder, width);
        double first = search.best.cost;
        for (int move = 0;
                move < MOST_MOVES && (search.shift() || search.reshape() || (byMonths && search.trimSteps()));
                move++) {
            Cancellation.check();
        }
        if (search.best.cost < first) {
            steering.adopt(holder, search.best.trials, search.best.paths);
        }
        return search.best.cost < first;
    }

    /** Moves the whole path, in strides that grow while they pay. */
    private boolean shift() {
        // A large stock has a wide, nearly flat valley, in which the bases' whole numbers hide the slope from short
        // steps.
        int far = (int) Math.sqrt(Arrays.stream(best.paths[0]).max().orElseThrow());
        for (int distance = 1; distance <= (width > 1 ? Math.max(width, far) : width); distance *= 2) {
            for (int step : new int[] {-distance, distance}) {
                if (attempt(shifted(step))) {
                    int stride = 2 * step;
                    while (attempt(shifted(stride))) {
                        stride *= 2;
                    }
                    return true;
                }
            }
        }
        return false;
    }

    private int[] shifted(int step) {
        return Arrays.stream(best.paths[0]).map(level -> level + step).toArray();
    }

    /** Takes the cheapest path by each month's own cost: with those below free to answer, and with them kept to their paths at least. */
    private boolean reshape() {
        Choice from = best;
        int[] path = from.paths[0];
        int lowest = Math.max(holder.bounds().min(), Arrays.stream(path).min().orElseThrow() - width);
        int highest = Math.min(holder.bounds().max(), Arrays.stream(path).max().orElseThrow() + width);
        boolean gained = false;
        for (boolean free : new boolean[] {true, false}) {
            PathRule.Cost cost = (month, level) -> Math.abs(level - path[month]) > width
                    ? Double.POSITIVE_INFINITY
                    : trial(month, level)
                            .map(trial -> monthCost(trial, from, month, free))
                            .orElse(Double.POSITIVE_INFINITY);
            gained |= holder.rule()
                    .cheapest(path.length, lowest, highest, cost)
                    .filter(this::attempt)
                    .isPresent();
        }
        return gained;
    }

    private double monthCost(Steering.Trial trial, Choice from, int month, boolean free) {
        double cost = 0;
        for (int i = 0; i < reach.size(); i++) {
            MonthCurve curve = trial.curves()[i];
            if (reach.get(i).view().supplies()) {
                cost += curve.cost(trial.levels()[i]);
            } else {
                cost += curve.cost(
                        free || from.paths.length <= i
                                ? curve.cheapest()
                                : Math.max(curve.cheapest(), from.paths[i][month]));
            }
        }
        return cost;
    }

    /** One spare more from or up to each month at which any path steps, and one fewer before or after it. */
    private boolean trimSteps() {
        boolean gained = false;
        for (int month = 0; month < steering.months(); month++) {
            if (!stepsNear(month)) {
                continue;
            }
            int at = month;
            int[] raised = best.paths[0].clone();
            raised[at]++;
            gained |= attempt(raised);
            for (int side : new int[] {-1, 1}) {
                int[] path = best.paths[0];
                gained |= attempt(IntStream.range(0, path.length)
                        .map(each -> (each - at) * side >= 0 ? Math.min(path[each], path[at] - 1) : path[each])
                        .toArray());
            }
        }
        return gained;
    }

    private boolean stepsNear(int month) {
        int last = steering.months() - 1;
        return month == 0
                || month == last
                || Arrays.stream(best.paths)
                        .anyMatch(path -> path[month - 1] != path[month] || path[month] != path[month + 1]);
    }

    /** Returns whether the path is the best so far. */
    private boolean attempt(int[] wanted) {
        Bounds bounds = holder.bounds();
        int[] path = holder.rule()
                .covering(Arrays.stream(wanted)
                        .map(level -> Math.max(bounds.min(), Math.min(bounds.max(), level)))
                        .toArray());
        if (!tried.add(Arrays.stream(path).boxed().toList())) {
            return false;
        }
        Steering.Trial[] months = new Steering.Trial[path.length];
        for (int month = 0; month < path.length; month++) {
            Optional<Steering.Trial> trial = trial(month, path[month]);
            if (trial.isEmpty()) {
                return false;
            }
            months[month] = trial.get();
        }
        Choice choice = judged(months);
        boolean better = choice.cost * (1 + LEAST_GAIN) < best.cost;
        best = better ? choice : best;
        return better;
    }

    private Choice judged(Steering.Trial[] months) {
        int[][] paths = new int[reach.size()][];
        MonthCurve[] curves = new MonthCurve[months.length];
        double cost = 0;
        for (int i = 0; i < paths.length; i++) {
            int place = i;
            Holder each = reach.get(i);
            Arrays.setAll(curves, month -> months[month].curves()[place]);
            paths[i] = each.view().supplies()
                    ? each.rule()
                            .covering(Arrays.stream(months)
                                    .mapToInt(trial -> trial.levels()[place])
                                    .toArray())
                    : MonthCurve.bestPath(each.rule(), curves);
            for (int month = 0; month < months.length; month++) {
                cost += curves[month].cost(paths[i][month]);
            }
        }
        return new Choice(cost, months, paths);
    }

    /** Empty where the level leaves more orders waiting than the model follows. */
    private Optional<Steering.Trial> trial(int month, int level) {
        return trials.computeIfAbsent((long) level * steering.months() + month, key -> {
            try {
                return Optional.of(steering.trial(holder, month, level));
            } catch (RefusedException e) {
                return Optional.empty();
            }
        });
    }
}
