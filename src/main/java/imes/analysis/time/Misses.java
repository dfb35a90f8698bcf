package imes.analysis.time;

import static java.util.Objects.requireNonNull;

import imes.model.ClassTarget;
import imes.model.Terms;
import imes.model.Ties;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.Schedule;
import imes.result.ServiceLevel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the months in which targets are missed. A base is judged only in the months in which it has removals. */
final class Misses {
    private final Schedule schedule;
    private final Stocking stocking;
    private final List<Miss> found = new ArrayList<>();

    /** The parts that get today's plan, since nothing changes for them or for any that is tied to them. */
    private final Set<String> steady;

    private Misses(Schedule schedule, Stocking stocking) {
        this.schedule = schedule;
        this.stocking = stocking;
        steady = Ties.groups(schedule.all(), part -> Ties.all(part.item().atPeak())).stream()
                .filter(tied -> tied.stream().allMatch(part -> part.item().isSteady()))
                .flatMap(List::stream)
                .map(part -> part.item().name())
                .collect(Collectors.toSet());
    }

    /** The earliest first, and of those the one that is missed by most. */
    static List<Miss> of(Schedule schedule, Stocking stocking) {
        Misses misses = new Misses(schedule, stocking);
        // A late order of one part may hold back any that it is planned with.
        Map<String, List<ItemSchedule>> families = new HashMap<>();
        Ties.groups(schedule.all(), part -> Ties.family(part.item().part()))
                .forEach(family ->
                        family.forEach(part -> families.put(part.item().name(), family)));
        for (ItemSchedule part : schedule.items()) {
            stocking.of(part)
                    .ifPresent(course -> misses.atBases(
                            part,
                            course,
                            requireNonNull(families.get(part.item().name()))));
        }
        for (ClassTarget target : classTargets(schedule)) {
            misses.inClass(
                    target, part -> requireNonNull(families.get(part.item().name())));
        }
        misses.found.sort(
                Comparator.comparingInt(Miss::from).thenComparingDouble(miss -> miss.atFirst() - miss.target()));
        return misses.found;
    }

    static List<ClassTarget> classTargets(Schedule schedule) {
        return schedule.items().stream()
                .flatMap(part -> part.item().item().objective().classTarget().stream())
                .distinct()
                .toList();
    }

    private static List<ItemSchedule> members(Schedule schedule, ClassTarget target) {
        return schedule.all().stream()
                .filter(part -> part.item().item().objective().classTarget().equals(Optional.of(target)))
                .toList();
    }

    /** The share of a class's removals that are met in each month; NaN where it has none. */
    static double[] service(Schedule schedule, ClassTarget target, Stocking stocking) {
        return service(schedule, target, stocking, (part, base) -> true);
    }

    /** The same if only some bases could leave removals unmet. */
    private static double[] service(
            Schedule schedule, ClassTarget target, Stocking stocking, BiPredicate<ItemSchedule, Integer> mayMiss) {
        double[] demand = new double[schedule.scenario().horizon().months()];
        double[] unmet = new double[demand.length];
        for (ItemSchedule part : members(schedule, target)) {
            List<Course.Month> months = stocking.of(part).map(Course::months).orElse(List.of());
            for (int month = 0; month < months.size(); month++) {
                List<ServiceLevel> service = months.get(month).service();
                for (int base = 0; base < service.size(); base++) {
                    double removals = part.item().usage(month).at(base).demand();
                    demand[month] += removals;
                    unmet[month] += mayMiss.test(part, base)
                            ? removals * (1 - service.get(base).demandFillRate())
                            : 0;
                }
            }
        }
        return IntStream.range(0, demand.length)
                .mapToDouble(month -> 1 - unmet[month] / demand[month])
                .toArray();
    }

    private void atBases(ItemSchedule part, Course course, List<ItemSchedule> family) {
        for (int i = 0; i < part.item().part().root(); i++) {
            int base = i;
            Terms terms = part.item().item().objective().at(base);
            add(
                    part.item().name(),
                    Optional.of(part.item().part().point(base).name()),
                    terms.minFillRate(),
                    month -> part.item().usage(month).at(base).demand() == 0
                            ? Double.NaN
                            : course.month(month).service().get(base).of(terms.measure()),
                    month -> cause(
                            family,
                            isFixed(part, base)
                                    && course.month(month).stock().level(base)
                                            >= terms.levels().min(),
                            month));
        }
    }

    private void inClass(ClassTarget target, Function<ItemSchedule, List<ItemSchedule>> familyOf) {
        double[] service = service(schedule, target, stocking);
        double[] ifRestWereMet = service(schedule, target, stocking, Misses::isFixed);
        List<ItemSchedule> members = members(schedule, target);
        List<ItemSchedule> parts =
                members.stream().map(familyOf).flatMap(List::stream).toList();
        List<ItemSchedule> withFixed = members.stream()
                .map(familyOf)
                .filter(family -> family.stream()
                        .anyMatch(part -> part.item().item().objective().fixedLevels() > 0))
                .flatMap(List::stream)
                .toList();
        add(target.name(), Optional.empty(), target.fillRate(), month -> service[month], month -> {
            // If the fixed bases alone miss the target, another part's late spares are beside the point.
            Miss.Cause cause = cause(ifRestWereMet[month] < target.fillRate() ? withFixed : parts, false, month);
            return !withFixed.isEmpty() && isLeftOver(cause) ? Miss.Cause.FIXED_LEVEL : cause;
        });
    }

    private static boolean isFixed(ItemSchedule part, int base) {
        return part.item().item().objective().at(base).levels().isFixed();
    }

    /** A level counts as {@code fixed} only once its spares have come. */
    private Miss.Cause cause(List<ItemSchedule> parts, boolean fixed, int month) {
        if (stocking == Stocking.HELD
                || parts.stream().anyMatch(part -> part.planned().isEmpty())) {
            return Miss.Cause.NOT_PLANNED;
        }
        if (fixed) {
            return Miss.Cause.FIXED_LEVEL;
        }
        // In the month in which spares come, the backlog that they find has still to be worked off.
        if (parts.stream()
                .flatMap(part -> part.orders().stream())
                .anyMatch(order -> order.isLate() && order.neededIn() <= month && month <= order.arrivesIn())) {
            return Miss.Cause.LATE_ORDER;
        }
        if (parts.stream()
                .filter(part -> part.shortUntil() > 0 && month <= part.shortUntil())
                .flatMap(part -> part.item().purchasing().due().stream())
                .anyMatch(due -> month <= due.month())) {
            return Miss.Cause.DELIVERY_DUE;
        }
        if (parts.stream().anyMatch(part -> month < part.shortUntil())) {
            return Miss.Cause.LEAD_TIME;
        }
        return parts.stream().allMatch(part -> steady.contains(part.item().name()))
                ? Miss.Cause.SETTLING
                : Miss.Cause.OUT_OF_REACH;
    }

    /** Whether it is a cause that is given only where no other applies. */
    private static boolean isLeftOver(Miss.Cause cause) {
        return cause == Miss.Cause.SETTLING || cause == Miss.Cause.OUT_OF_REACH;
    }

    private void add(
            String name,
            Optional<String> base,
            double target,
            IntToDoubleFunction service,
            IntFunction<Miss.Cause> causes) {
        int first = found.size();
        for (int month = 0; month < schedule.scenario().horizon().months(); month++) {
            double reached = service.applyAsDouble(month);
            if (reached < target) {
                Miss.Cause cause = causes.apply(month);
                int last = found.size() - 1;
                // Spares that come late take a while to reach a base, or to clear a backlog.
                boolean recovers = isLeftOver(cause) && month > 0 && reached > service.applyAsDouble(month - 1);
                if (last >= first
                        && found.get(last).to() == month - 1
                        && (found.get(last).cause() == cause || recovers)) {
                    found.set(last, found.get(last).through(month, reached));
                } else {
                    found.add(new Miss(name, base, target, month, month, reached, month, reached, cause));
                }
            }
        }
    }
}
