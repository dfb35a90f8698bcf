package imes.benchmark;

import imes.model.Stock;
import imes.model.TargetMeasure;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.optimize.time.Scheduler;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.Schedule;
import imes.simulation.Estimate;
import imes.simulation.HorizonSimulator;
import imes.simulation.RepairTimes;
import imes.simulation.SimulatedCourse;
import imes.simulation.SimulationOptions;
import imes.testing.ShopLoads;
import imes.testing.TimeCases;
import imes.testing.TimeCases.Kind;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * How far a schedule's monthly fill rates are from the simulator's, for the planned levels and for today's stock. An error above 0
 * promises too much. {@code -Donly} is a pattern for whole names of kinds, such as {@code busy|hubs}, and {@code -Dfirst} the first
 * seed. {@code -Dmonths} prints every month of each case's worst base.
 */
final class TimeStudy {
    private static final int CASES = Integer.getInteger("cases", 20);
    private static final int FIRST = Integer.getInteger("first", 0);
    private static final String ONLY = System.getProperty("only", ".*");
    private static final long EVENTS = Long.getLong("events", 20_000_000);
    private static final double HALF_WIDTH = Double.parseDouble(System.getProperty("halfWidth", "0.004"));
    private static final boolean MONTHS = System.getProperty("months") != null;
    private static final int LONGER = 5;
    private static final int WORST_NAMED = 3;

    private final Map<String, List<Reading>> readings = new TreeMap<>();
    private final Map<String, List<Integer>> missing = new TreeMap<>();
    private final DoubleSummaryStatistics planning = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics simulating = new DoubleSummaryStatistics();

    /** One base of one part in a month in which it runs, by the measure of its target. */
    private record Reading(int seed, String place, int month, int level, double computed, Estimate simulated) {
        double error() {
            return computed - simulated.mean();
        }

        double size() {
            return Math.abs(error());
        }

        /** A large error that may be noise. Its case is then simulated for longer. */
        boolean isInDoubt() {
            return size() > 0.015
                    && simulated.halfWidth() > 1.5 * HALF_WIDTH
                    && size() < 0.02 + 2 * simulated.halfWidth();
        }

        String show() {
            return "seed %d, %s, month %d, level %d: %+.4f (simulated %.4f +- %.4f)"
                    .formatted(seed, place, month, level, error(), simulated.mean(), simulated.halfWidth());
        }
    }

    private TimeStudy() {}

    static void accuracy() {
        for (Kind kind : Kind.values()) {
            if (kind.label().matches(ONLY)) {
                TimeStudy study = new TimeStudy();
                for (int seed = FIRST; seed < FIRST + CASES; seed++) {
                    study.add(seed, new TimeCases(seed, kind).next());
                }
                System.out.printf("%s: %d cases; with no course, %s%n", kind.label(), CASES, study.missing);
                study.print();
            }
        }
    }

    private void add(int seed, TimedScenario scenario) {
        long start = System.nanoTime();
        Schedule schedule = Scheduler.plan(scenario, Progress.NONE);
        planning.accept((System.nanoTime() - start) / 1e9);
        add("planned", seed, schedule, ItemSchedule::planned);
        add("held", seed, schedule, ItemSchedule::held);
    }

    private void add(String name, int seed, Schedule schedule, Function<ItemSchedule, Optional<Course>> which) {
        List<Course> courses =
                schedule.items().stream().map(which).flatMap(Optional::stream).toList();
        if (courses.size() < schedule.items().size()) {
            missing.computeIfAbsent(name, any -> new ArrayList<>()).add(seed);
            return;
        }
        long start = System.nanoTime();
        List<Reading> own = simulated(seed, schedule.scenario(), courses, EVENTS);
        if (own.stream().anyMatch(Reading::isInDoubt)) {
            own = simulated(seed, schedule.scenario(), courses, LONGER * EVENTS);
        }
        simulating.accept((System.nanoTime() - start) / 1e9);
        String group = name + (ShopLoads.highest(schedule.scenario()) >= 1 ? ", with an overload" : "");
        readings.computeIfAbsent(group, any -> new ArrayList<>()).addAll(own);
        if (MONTHS) {
            String place = worst(own).place;
            own.stream()
                    .filter(reading -> reading.place.equals(place))
                    .forEach(reading -> System.out.printf("    %s, %s%n", name, reading.show()));
        }
    }

    private static List<Reading> simulated(int seed, TimedScenario scenario, List<Course> courses, long events) {
        List<List<Stock>> levels = courses.stream()
                .map(course -> course.months().stream().map(Course.Month::stock).toList())
                .toList();
        List<SimulatedCourse> seen = HorizonSimulator.run(
                scenario,
                levels,
                new SimulationOptions(seed, RepairTimes.EXPONENTIAL, HALF_WIDTH, events),
                Progress.NONE);
        List<Reading> all = new ArrayList<>();
        for (int i = 0; i < courses.size(); i++) {
            all.addAll(compare(seed, courses.get(i), seen.get(i)));
        }
        return all;
    }

    private static List<Reading> compare(int seed, Course course, SimulatedCourse seen) {
        TimedItem item = seen.item();
        List<Reading> found = new ArrayList<>();
        for (int base = 0; base < item.part().root(); base++) {
            TargetMeasure measure = item.item().objective().at(base).measure();
            for (int month = 0; month < course.months().size(); month++) {
                if (item.usage(month).at(base).operating() > 0) {
                    found.add(new Reading(
                            seed,
                            item.name() + " at " + item.part().point(base).name(),
                            month,
                            course.month(month).stock().level(base),
                            course.month(month).service().get(base).of(measure),
                            seen.month(month).bases().get(base).of(measure)));
                }
            }
        }
        return found;
    }

    private void print() {
        readings.forEach((group, all) -> {
            Map<Integer, List<Reading>> bySeed = all.stream().collect(Collectors.groupingBy(Reading::seed));
            DoubleSummaryStatistics size = statistics(all, Reading::size);
            DoubleSummaryStatistics noise = statistics(all, reading -> reading.simulated.halfWidth());
            System.out.printf(
                    "  %s: %d months at a base, in %d cases, are off by %.4f on average and %.4f at worst (bias %+.4f; half-width %.4f on average and %.4f at most)%n",
                    group,
                    all.size(),
                    bySeed.size(),
                    size.getAverage(),
                    size.getMax(),
                    statistics(all, Reading::error).getAverage(),
                    noise.getAverage(),
                    noise.getMax());
            bySeed.values().stream()
                    .map(TimeStudy::worst)
                    .sorted(Comparator.comparingDouble(Reading::size).reversed())
                    .limit(WORST_NAMED)
                    .forEach(reading -> System.out.printf("    %s%n", reading.show()));
        });
        System.out.printf(
                "  planning: %.2f s on average and %.2f s at most; simulating a course: %.2f s and %.2f s%n",
                planning.getAverage(), planning.getMax(), simulating.getAverage(), simulating.getMax());
    }

    private static Reading worst(List<Reading> readings) {
        return readings.stream().max(Comparator.comparingDouble(Reading::size)).orElseThrow();
    }

    private static DoubleSummaryStatistics statistics(List<Reading> readings, ToDoubleFunction<Reading> figure) {
        return readings.stream().mapToDouble(figure).summaryStatistics();
    }
}
