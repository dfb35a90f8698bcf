package imes.optimize.time;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One path of a supplier, with the cheapest paths that those below can answer with.
 *
 * @param tried the supplier's levels in the trials. A hub's own target may have raised its path above them
 * @param trials one for each month
 * @param paths those of all that the supplier reaches, its own first
 * @param costs by the same place, and then by month
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SupplierPath(double cost, int[] tried, Steering.Trial[] trials, int[][] paths, double[][] costs) {
    /** Any path that has been judged beats this one. */
    static SupplierPath unjudged(int[] path) {
        return new SupplierPath(
                Double.POSITIVE_INFINITY, path, new Steering.Trial[0], new int[][] {path}, new double[0][]);
    }

    /** Most trials differ from the {@code best} path's in a few months, and only those are looked at again. */
    static SupplierPath of(List<Holder> reach, int[] tried, Steering.Trial[] trials, SupplierPath best) {
        int[] changed = best.monthsUnlike(trials);
        int[][] paths = new int[reach.size()][];
        double[][] costs = new double[reach.size()][];
        double cost = 0;
        for (int place = 0; place < paths.length; place++) {
            Holder holder = reach.get(place);
            boolean kept = !holder.view().supplies() && best.wantsTheSame(place, trials, changed);
            paths[place] = kept ? best.paths[place] : answer(holder, place, trials);
            costs[place] = kept ? best.costs[place].clone() : new double[trials.length];
            for (int i = 0; i < (kept ? changed.length : trials.length); i++) {
                int month = kept ? changed[i] : i;
                costs[place][month] = trials[month].curves()[place].cost(paths[place][month]);
            }
            for (double ofMonth : costs[place]) {
                cost += ofMonth;
            }
        }
        return new SupplierPath(cost, tried, trials, paths, costs);
    }

    @SuppressWarnings("ReferenceEquality") // Each level is tried once in each month.
    private int[] monthsUnlike(Steering.Trial[] others) {
        return IntStream.range(0, trials.length)
                .filter(month -> trials[month] != others[month])
                .toArray();
    }

    /** Whether a base has the same least and cheapest level in every month. Its path is then kept, which saves most searches. */
    private boolean wantsTheSame(int place, Steering.Trial[] others, int[] changed) {
        for (int month : changed) {
            MonthCurve before = trials[month].curves()[place];
            MonthCurve after = others[month].curves()[place];
            if (before.least() != after.least() || before.cheapest() != after.cheapest()) {
                return false;
            }
        }
        return trials.length > 0;
    }

    private static int[] answer(Holder holder, int place, Steering.Trial[] trials) {
        if (holder.view().supplies()) {
            int[] levels = new int[trials.length];
            Arrays.setAll(levels, month -> trials[month].levels()[place]);
            return holder.rule().covering(levels);
        }
        MonthCurve[] curves = new MonthCurve[trials.length];
        for (int month = 0; month < curves.length; month++) {
            curves[month] = trials[month].curves()[place];
        }
        return MonthCurve.bestPath(holder.rule(), curves);
    }
}
