package imes.ui.schedule;

import static java.util.Objects.requireNonNull;

import imes.model.Ties;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.optimize.time.Scheduler;
import imes.result.ItemSchedule;
import imes.result.Schedule;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.work.Progress;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plans again only the problems that have changed since they were last planned. Any thread may call it. */
final class KeptSchedules {
    /** By the name of a problem's first part, so that the memory holds one schedule of each. */
    private final Map<String, Kept> stated = new ConcurrentHashMap<>();

    private final Map<String, Kept> tried = new ConcurrentHashMap<>();

    private record Kept(List<TimedItem> problem, double monthLength, List<ItemSchedule> schedules) {}

    Schedule plan(Inputs inputs, Progress progress) {
        return plan(inputs, stated, progress);
    }

    /** Leaves the stated schedules in place, so that dropping the try costs nothing. */
    Schedule planTry(Inputs inputs, Progress progress) {
        return plan(inputs, tried, progress);
    }

    boolean isEmpty() {
        return stated.isEmpty();
    }

    void forget() {
        stated.clear();
        tried.clear();
    }

    private Schedule plan(Inputs inputs, Map<String, Kept> keeping, Progress progress) {
        TimedScenario scenario = inputs.toTimedScenario();
        Map<String, ItemSchedule> byName = new HashMap<>();
        Consumer<List<ItemSchedule>> take =
                schedules -> schedules.forEach(part -> byName.put(part.item().name(), part));
        Function<List<TimedItem>, List<ItemSchedule>> schedulesOf = items -> items.stream()
                .map(item -> requireNonNull(byName.get(item.name())))
                .toList();

        List<List<TimedItem>> problems = problems(scenario, inputs.draft());
        List<TimedItem> changed = new ArrayList<>();
        for (List<TimedItem> problem : problems) {
            known(problem, scenario.monthLength()).ifPresentOrElse(take, () -> changed.addAll(problem));
        }
        if (!changed.isEmpty()) {
            take.accept(Scheduler.plan(new TimedScenario(scenario.info(), scenario.horizon(), changed), progress)
                    .items());
        }
        problems.forEach(problem -> keeping.put(
                problem.get(0).name(), new Kept(problem, scenario.monthLength(), schedulesOf.apply(problem))));
        return new Schedule(scenario, schedulesOf.apply(scenario.items()), schedulesOf.apply(scenario.others()));
    }

    /** In the tables' order, so that a part has the same problem whichever part is selected. */
    private static List<List<TimedItem>> problems(TimedScenario scenario, Draft draft) {
        Map<String, TimedItem> all = scenario.all().stream().collect(Collectors.toMap(TimedItem::name, item -> item));
        return Ties.groups(
                draft.items().stream()
                        .flatMap(item -> Stream.ofNullable(all.get(item.name())))
                        .toList(),
                item -> Ties.all(item.atPeak()));
    }

    private Optional<List<ItemSchedule>> known(List<TimedItem> problem, double monthLength) {
        return Stream.of(stated, tried)
                .flatMap(kept -> Stream.ofNullable(kept.get(problem.get(0).name())))
                .filter(kept -> kept.monthLength == monthLength && kept.problem.equals(problem))
                .map(Kept::schedules)
                .findFirst();
    }
}
