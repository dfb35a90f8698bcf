package imes.cli;

import imes.analysis.time.Timeline;
import imes.chart.Exhibit;
import imes.chart.ScheduleCharts;
import imes.model.TimedItem;
import imes.model.TimedScenario;
import imes.result.Method;
import imes.tables.Inputs;
import imes.text.InputException;
import imes.work.Progress;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The analyses that start from a schedule, where the others start from today's plan. */
final class ScheduleExhibits {
    static final Set<AnalysisKind> KINDS = Set.of(AnalysisKind.TIMELINE, AnalysisKind.SPEND, AnalysisKind.LAST_ORDER);

    private ScheduleExhibits() {}

    static ExhibitFlags.Made make(AnalysisKind kind, Input input, boolean holdStock, Terminal terminal) {
        Inputs inputs = input.readWithHorizon(terminal);
        TimedScenario scenario = input.overTime(inputs);
        if (kind == AnalysisKind.LAST_ORDER) {
            requireOneLastOrder(scenario);
        }
        Progress progress = terminal.progress("Scheduling");
        Timeline timeline = Timeline.of(ScheduleCommand.schedule(inputs, scenario, holdStock, progress));
        ScheduleCommand.tell(timeline, terminal);
        Optional<Exhibit> exhibit = switch (kind) {
            case LAST_ORDER ->
                timeline.lastOrders().stream()
                        .findFirst()
                        .map(order -> ScheduleCharts.lastOrder(timeline, order, progress));
            case SPEND -> Optional.of(ScheduleCharts.spend(timeline));
            default -> Optional.of(ScheduleCharts.timeline(timeline));
        };
        return new ExhibitFlags.Made(
                exhibit.filter(any -> timeline.isMeasured()),
                exhibit.map(Exhibit::tables).orElse(List.of()),
                ScheduleCharts.caption(timeline),
                Method.EXACT,
                List.of(),
                ScheduleCommand.status(timeline, !holdStock));
    }

    private static void requireOneLastOrder(TimedScenario scenario) {
        List<String> parts = scenario.items().stream()
                .filter(item -> item.firstUnreplaced().isPresent())
                .map(TimedItem::name)
                .toList();
        if (parts.isEmpty()) {
            throw new InputException(
                    "--kind",
                    "no chosen part is scrapped after a last order. State its scrapRate, and a lastOrder before the horizon's last month.");
        }
        if (parts.size() > 1) {
            throw new InputException(
                    "--item",
                    "this analysis is of one part, and " + parts.size()
                            + " have a last order. Choose one, as in: --item \"" + parts.get(0) + "\"");
        }
    }
}
