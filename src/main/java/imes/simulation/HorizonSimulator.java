package imes.simulation;

import imes.model.Stock;
import imes.model.Ties;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.work.Parallel;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * Estimates what some stock levels deliver in each month of a horizon, from independent replications of it. Items that meet in a
 * shop, or as parents and sub-parts, are played together. docs/methods/simulator.md has the rules.
 *
 * <p>Replications are added until every month's fill rates are precise enough. The result depends on the seed and those items
 * alone. Interrupting the caller cancels it.
 */
public final class HorizonSimulator {
    private static final int MOST_STREAMS = 16;

    /** Each stream keeps totals for every point and month, so a large group gets fewer. */
    private static final int MOST_POINT_MONTHS = 250_000;

    private static final int FIRST_REPLICATIONS = 32;

    /** With fewer, a shortage that is rare may not have been seen at all, and its interval would look narrow. */
    private static final int TRUSTED_REPLICATIONS = 2000;

    private static final double LEAST_GROWTH = 0.1;

    private final List<TimedItem> items;
    private final List<List<Stock>> levels;
    private final SimulationOptions options;
    private final double monthLength;
    private final List<HorizonRuns> streams;
    private long replications;

    private HorizonSimulator(
            List<TimedItem> items, List<List<Stock>> levels, double monthLength, SimulationOptions options) {
        this.items = items;
        this.levels = levels;
        this.options = options;
        this.monthLength = monthLength;
        SplittableRandom seeds = new SplittableRandom(
                options.seed() * 1_000_003 + items.get(0).name().hashCode());
        int pointMonths = levels.get(0).size()
                * items.stream().mapToInt(item -> item.part().size()).sum();
        streams = Stream.generate(() -> new HorizonRuns(items, levels, monthLength, options, seeds.split()))
                .limit(Math.max(2, Math.min(MOST_STREAMS, MOST_POINT_MONTHS / pointMonths)))
                .toList();
    }

    /** Today's stock and the deliveries that are due. One course for each of {@link TimedScenario#all}. */
    public static List<SimulatedCourse> hold(TimedScenario scenario, SimulationOptions options, Progress progress) {
        List<List<Stock>> levels = scenario.all().stream()
                .map(item -> IntStream.range(0, scenario.horizon().months())
                        .mapToObj(item::onHand)
                        .toList())
                .toList();
        return run(scenario, levels, options, progress);
    }

    /**
     * One course for each of {@link TimedScenario#all}.
     *
     * @param levels for each of them, a stock for each month, with the channels that it owns
     */
    public static List<SimulatedCourse> run(
            TimedScenario scenario, List<List<Stock>> levels, SimulationOptions options, Progress progress) {
        List<TimedItem> all = scenario.all();
        check(all, levels, scenario.horizon().months());
        List<List<Integer>> groups = Ties.groups(
                IntStream.range(0, all.size()).boxed().toList(),
                i -> Ties.physical(all.get(i).part()));
        List<List<SimulatedCourse>> seen = Parallel.ALL_PROCESSORS.map(
                groups,
                (group, part) -> new HorizonSimulator(
                                group.stream().map(all::get).toList(),
                                group.stream().map(levels::get).toList(),
                                scenario.monthLength(),
                                options)
                        .play(part),
                progress);
        Map<Integer, SimulatedCourse> byPlace = new TreeMap<>();
        for (int group = 0; group < groups.size(); group++) {
            for (int i = 0; i < groups.get(group).size(); i++) {
                byPlace.put(groups.get(group).get(i), seen.get(group).get(i));
            }
        }
        return List.copyOf(byPlace.values());
    }

    private static void check(List<TimedItem> items, List<List<Stock>> levels, int months) {
        if (levels.size() != items.size() || levels.stream().anyMatch(own -> own.size() != months)) {
            throw new IllegalArgumentException("Every part needs a stock for each month");
        }
        for (int i = 0; i < items.size(); i++) {
            if (!levels.get(i).stream().allMatch(items.get(i).item().owned()::hasChannelsOf)) {
                throw new IllegalArgumentException(
                        "The channels of " + items.get(i).name() + " change in the horizon");
            }
        }
    }

    private List<SimulatedCourse> play(Progress progress) {
        double shown = 0;
        for (double more = FIRST_REPLICATIONS; ; ) {
            // The first rounds only find out how many are needed, and most of the work is in the one that follows.
            double from = shown;
            double span = (replications == 0 ? 0.01 : replications < TRUSTED_REPLICATIONS ? 0.2 : 0.9) * (1 - shown);
            long each = (long) Math.ceil(more / streams.size());
            Parallel.ALL_PROCESSORS.map(
                    streams, (stream, part) -> stream.play(each, part), share -> progress.at(from + span * share));
            shown += span;
            replications += each * streams.size();
            long events = streams.stream().mapToLong(HorizonRuns::events).sum();
            List<List<SimulatedCourse.Month>> months = summaries();
            double widest = widest(months);
            boolean narrow = widest <= options.halfWidth() && replications >= TRUSTED_REPLICATIONS;
            double affordable = replications * ((double) options.mostEvents() / events - 1);
            if (narrow || affordable < LEAST_GROWTH * replications) {
                long unsettled =
                        streams.stream().mapToLong(HorizonRuns::unsettled).sum();
                boolean precise = narrow && unsettled <= replications * options.halfWidth() / 2;
                return IntStream.range(0, items.size())
                        .mapToObj(i -> new SimulatedCourse(items.get(i), months.get(i), replications, events, precise))
                        .toList();
            }
            // An interval narrows with the square root of the replications.
            double wanted = replications < TRUSTED_REPLICATIONS
                    ? (double) (TRUSTED_REPLICATIONS - replications)
                    : replications * Math.max(LEAST_GROWTH, Math.pow(widest / options.halfWidth(), 2) - 1);
            more = Math.min(affordable, wanted);
        }
    }

    private List<List<SimulatedCourse.Month>> summaries() {
        double t = new TDistribution(null, replications - 1.0).inverseCumulativeProbability(0.975);
        List<List<SimulatedCourse.Month>> all = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            List<SimulatedCourse.Month> months = new ArrayList<>();
            for (Stock stock : levels.get(i)) {
                MonthTotals totals = new MonthTotals(items.get(i).item(), stock);
                for (HorizonRuns stream : streams) {
                    totals.add(stream.totals(i, months.size()));
                }
                months.add(totals.summary(t, items.get(i).usage(months.size()), monthLength));
            }
            all.add(months);
        }
        return all;
    }

    /** Of the figures that the bases' targets constrain. */
    private double widest(List<List<SimulatedCourse.Month>> months) {
        double widest = 0;
        for (int i = 0; i < items.size(); i++) {
            for (SimulatedCourse.Month month : months.get(i)) {
                for (int base = 0; base < month.bases().size(); base++) {
                    Estimate served = month.bases()
                            .get(base)
                            .of(items.get(i).item().objective().at(base).measure());
                    widest = Math.max(widest, served.halfWidth());
                }
            }
        }
        return widest;
    }
}
