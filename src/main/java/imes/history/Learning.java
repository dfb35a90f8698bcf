package imes.history;

import static java.util.Objects.requireNonNull;

import imes.text.Numbers;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a catalogue's histories teach. Cheap parts come in larger batches than dear ones, so each band of prices is fitted by
 * itself. docs/methods/rates.md has the method.
 */
public final class Learning {
    /** A shorter history cannot be cut into periods to learn from and periods to test on. */
    public static final int FEWEST_PERIODS = 6;

    private static final int MOST_BANDS = 4;
    private static final int FEWEST_IN_BAND = 100;

    /** The plan for a ratio this close to 1 is that for single removals, which is exact. */
    private static final double NEARLY_SINGLE = 1.05;

    /** Every edit and every point of a sweep asks again, nearly always about the same histories. */
    private static final Map<List<Priced>, Fit> RECENT =
            Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<List<Priced>, Fit> eldest) {
                    return size() > 3 * MOST_BANDS;
                }
            });

    /** One part's history, and its price, which is 0 if it has none. */
    public record Priced(History history, double price) {}

    private record Fit(Peers peers, Tuning tuning) {

        static Fit of(List<Priced> histories) {
            Fit fit = RECENT.get(histories);
            if (fit == null) {
                List<Counts> parts = histories.stream()
                        .map(part -> new Counts(part.history, part.price))
                        .toList();
                Tuning rates = RateFit.of(Trial.of(parts, 2.0 / 3));
                fit = new Fit(
                        Peers.of(parts, rates.halfLife()), rates.withWidening(Calibration.widening(parts, rates)));
                RECENT.put(histories, fit);
            }
            return fit;
        }
    }

    /** By the lowest price of each band. */
    private final NavigableMap<Double, Fit> bands = new TreeMap<>();

    public Learning(List<Priced> parts) {
        NavigableSet<Double> lowest =
                lowestPrices(parts.stream().mapToDouble(Priced::price).sorted().toArray());
        List<Map.Entry<Double, List<Priced>>> groups = List.copyOf(parts.stream()
                .collect(Collectors.groupingBy(part -> requireNonNull(lowest.floor(part.price))))
                .entrySet());
        List<Fit> fits =
                Parallel.ALL_PROCESSORS.map(groups, (group, progress) -> Fit.of(group.getValue()), Progress.NONE);
        IntStream.range(0, fits.size())
                .forEach(band -> bands.put(groups.get(band).getKey(), fits.get(band)));
    }

    /** The bands hold about as many parts each. Parts of one price stay together. */
    private static NavigableSet<Double> lowestPrices(double[] sorted) {
        NavigableSet<Double> lowest = new TreeSet<>(Set.of(0.0));
        int count = Math.min(MOST_BANDS, sorted.length / FEWEST_IN_BAND);
        int start = 0;
        for (int next = 1; next < sorted.length - FEWEST_IN_BAND + 1; next++) {
            if (sorted[next] > sorted[next - 1]
                    && next - start >= FEWEST_IN_BAND
                    && (long) next * count >= (long) lowest.size() * sorted.length) {
                lowest.add(sorted[next]);
                start = next;
            }
        }
        return lowest;
    }

    public Forecast of(Priced part) {
        Map.Entry<Double, Fit> band = bands.floorEntry(part.price);
        Fit fit = band == null ? Fit.of(List.of(part)) : band.getValue();
        Forecast forecast =
                fit.peers.evidence(new Counts(part.history, part.price)).forecast(fit.tuning);
        return forecast.withVarianceRatio(
                forecast.varianceRatio() < NEARLY_SINGLE ? 1 : Numbers.rounded(forecast.varianceRatio(), 3));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Learning that && bands.equals(that.bands);
    }

    @Override
    public int hashCode() {
        return bands.hashCode();
    }
}
