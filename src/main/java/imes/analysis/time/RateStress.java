package imes.analysis.time;

import imes.analysis.overview.Stress;
import imes.model.Families;
import imes.model.Part;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.model.Usage;
import imes.optimize.time.Scheduler;
import imes.result.Course;
import imes.result.ItemSchedule;
import imes.result.RefusedException;
import imes.result.Schedule;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a schedule's levels deliver if every time between removals proves wrong. Nothing is planned anew.
 *
 * @param factor what the times are multiplied by
 */
public record RateStress(double factor, MonthTotals totals, long missedTargets) {

    /** As stated, and then shorter and longer. A case that cannot be followed is left out. */
    public static List<RateStress> of(Timeline timeline, Progress progress) {
        if (timeline.planned().isEmpty()) {
            return List.of();
        }
        return Stream.of(
                        Optional.of(of(1, timeline.shown())),
                        followed(timeline.schedule(), 1 - Stress.SHARE, progress.part(0, 2)),
                        followed(timeline.schedule(), 1 + Stress.SHARE, progress.part(1, 2)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static RateStress of(double factor, ServiceCourse service) {
        return new RateStress(factor, service.whole(), Miss.targets(service.misses()));
    }

    private static Optional<RateStress> followed(Schedule schedule, double factor, Progress progress) {
        List<ItemSchedule> parts =
                schedule.all().stream().filter(part -> part.held().isPresent()).toList();
        List<Part> facts = Families.withRates(
                parts.stream().map(part -> part.item().part()).toList(), (part, base) -> 1 / factor);
        List<TimedItem> items = IntStream.range(0, parts.size())
                .mapToObj(i -> scaled(parts.get(i).item(), facts.get(i), 1 / factor))
                .toList();
        TimedScenario scenario = new TimedScenario(
                schedule.scenario().info(), schedule.scenario().horizon(), items);
        List<Course> courses;
        try {
            courses = Scheduler.follow(
                    scenario, parts.stream().map(Stocking.PLANNED::levels).toList(), progress);
        } catch (RefusedException tooManyWait) {
            return Optional.empty();
        }
        Schedule stressed = new Schedule(
                        scenario,
                        IntStream.range(0, items.size())
                                .mapToObj(i -> new ItemSchedule(
                                        items.get(i),
                                        Optional.of(courses.get(i)),
                                        Optional.empty(),
                                        List.of(),
                                        List.of(),
                                        List.of()))
                                .toList(),
                        List.of())
                .only(schedule.scenario().items().stream().map(TimedItem::name).collect(Collectors.toSet()));
        return Optional.of(of(factor, ServiceCourse.of(stressed, Scrapping.of(stressed), Stocking.HELD)));
    }

    private static TimedItem scaled(TimedItem item, Part facts, double rate) {
        UnaryOperator<Usage> scale = usage -> new Usage(usage.bases().stream()
                .map(base -> new Usage.Running(base.operating(), rate * base.failureRate()))
                .toList());
        return new TimedItem(
                item.item().with(facts),
                scale.apply(item.today()),
                item.months().stream().map(scale).toList(),
                item.afterwards().stream().map(scale).toList(),
                item.purchasing());
    }
}
