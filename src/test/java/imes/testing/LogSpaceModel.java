package imes.testing;

import imes.model.Item;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The product form as it is written, in logarithms, with no tail cut. Slow and safe. */
public final class LogSpaceModel {
    private LogSpaceModel() {}

    public static List<ServiceLevel> measure(Item item) {
        List<double[]> asked =
                Items.bases(item).stream().map(base -> asked(item, base)).toList();
        int units = asked.stream().mapToInt(a -> a.length - 1).sum();
        int channels = Items.depot(item).channels().orElse(Integer.MAX_VALUE);
        double[] phi = product(units, k -> (double) k / Math.min(k, channels));
        List<ServiceLevel> service = new ArrayList<>();
        for (int i = 0; i < asked.size(); i++) {
            double[] others = {0};
            for (int j = 0; j < asked.size(); j++) {
                others = j == i ? others : convolve(others, asked.get(j));
            }
            double[] rest = others;
            double[] owed = owed(item, Items.bases(item).get(i));
            Arrays.setAll(owed, d -> owed[d] + sum(0, rest.length - 1, k -> rest[k] + phi[k + d]));
            service.add(serve(Items.bases(item).get(i), owed));
        }
        return service;
    }

    /** Averaged over the Gamma factor by Simpson's rule on a fine, even grid in its logarithm. */
    public static List<ServiceLevel> measureUncertain(Item item) {
        double shape = 1 / (item.part().rateSpread() * item.part().rateSpread());
        double from = -Math.max(7 * item.part().rateSpread(), 22 / shape);
        double to = Math.log(1 + 7 * item.part().rateSpread() + 22 / shape);
        int steps = 2 * (int) ((to - from) / 0.03);
        double[][] sums = new double[Items.bases(item).size()][6];
        double mass = 0;
        for (int step = 0; step <= steps; step++) {
            double x = Math.exp(from + (to - from) * step / steps);
            double weight = (step % steps == 0 ? 1 : 2 + 2 * (step % 2)) * Math.exp(shape * (Math.log(x) - x + 1));
            List<ServiceLevel> service = measure(Items.withCertainRates(item, x));
            mass += weight;
            for (int i = 0; i < sums.length; i++) {
                ServiceLevel at = service.get(i);
                double[] figures = {
                    at.fillRate(),
                    x * at.fillRate(),
                    at.expectedBackorders(),
                    at.availability(),
                    x * at.availability(),
                    at.protection()
                };
                for (int f = 0; f < figures.length; f++) {
                    sums[i][f] += weight * figures[f];
                }
            }
        }
        double total = mass;
        return Arrays.stream(sums)
                .map(sum -> new ServiceLevel(
                        sum[0] / total,
                        sum[1] / sum[4],
                        sum[5] / total,
                        sum[2] / total,
                        sum[3] / total,
                        sum[4] / total,
                        sum[0],
                        0))
                .toList();
    }

    public static double cost(Item item, int... spares) {
        return Items.plan(Items.withSpares(item, spares), measure(Items.withSpares(item, spares)))
                .cost();
    }

    private static ServiceLevel serve(PointView base, double[] owed) {
        double[] fail = fail(base);
        double[] away = convolve(owed, local(base));
        double total = sum(0, fail.length - 1, z -> fail[z] + away[z]);
        return Distributions.service(
                base,
                IntStream.range(0, fail.length)
                        .mapToDouble(z -> Math.exp(fail[z] + away[z] - total))
                        .toArray());
    }

    private static double[] asked(Item item, PointView base) {
        double[] fail = fail(base);
        double[] local = local(base);
        double[] owed = owed(item, base);
        Arrays.setAll(owed, d -> owed[d] + sum(0, units(base) - d, l -> local[l] + fail[l + d]));
        return owed;
    }

    private static double[] fail(PointView base) {
        return product(units(base), k -> base.failureRate() * Math.min(base.operating(), units(base) - k + 1));
    }

    private static double[] owed(Item item, PointView base) {
        return product(
                units(base),
                k -> (1 - base.repairShare()) / Items.depot(item).repairRate().orElseThrow() / k);
    }

    private static double[] local(PointView base) {
        double repair = base.repairShare() / base.repairRate().orElse(1);
        return convolve(
                product(units(base), k -> repair / Math.min(k, base.channels().orElse(Integer.MAX_VALUE))),
                product(
                        units(base),
                        k -> (1 - base.repairShare()) * (base.timeToSupplier() + base.timeFromSupplier()) / k));
    }

    private static int units(PointView base) {
        return base.operating() + base.spares();
    }

    private static double[] product(int last, IntToDoubleFunction factor) {
        double[] logs = new double[last + 1];
        for (int k = 1; k <= last; k++) {
            logs[k] = logs[k - 1] + Math.log(factor.applyAsDouble(k));
        }
        return logs;
    }

    private static double[] convolve(double[] a, double[] b) {
        return IntStream.range(0, a.length + b.length - 1)
                .mapToDouble(n -> sum(Math.max(0, n - b.length + 1), Math.min(n, a.length - 1), k -> a[k] + b[n - k]))
                .toArray();
    }

    private static double sum(int from, int to, IntToDoubleFunction log) {
        double largest = Double.NEGATIVE_INFINITY;
        for (int k = from; k <= to; k++) {
            largest = Math.max(largest, log.applyAsDouble(k));
        }
        double sum = 0;
        for (int k = from; k <= to && largest > Double.NEGATIVE_INFINITY; k++) {
            sum += Math.exp(log.applyAsDouble(k) - largest);
        }
        return largest + Math.log(sum);
    }
}
