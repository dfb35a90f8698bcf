package imes.ui.schedule;

import imes.analysis.time.Timeline;
import imes.chart.Exhibit;
import imes.chart.ScheduleCharts;
import imes.optimize.time.Scheduler;
import imes.presentation.ScheduleTables;
import imes.presentation.ScheduleText;
import imes.presentation.Table;
import imes.result.Method;
import imes.result.Schedule;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.text.InputException;
import imes.text.Words;
import imes.ui.headline.HeadlineFigure;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Outcome;
import imes.ui.workspace.Workspace;
import imes.work.Interim;
import imes.work.Progress;
import imes.work.Stepwise;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jfree.chart.JFreeChart;

/** The schedule of the parts in view, as it is stated or as the sliders try it. */
public final class ScheduleViewModel {
    private static final int MOST_NAMED = 3;

    private final Workspace workspace;
    private final TimeSliders sliders;
    private final KeptSchedules kept = new KeptSchedules();
    private final Analysis<Reading> analysis;
    private final ObjectProperty<List<Topic>> topics = new SimpleObjectProperty<>(List.of(Topic.TIMELINE, Topic.SPEND));
    private final ObjectProperty<Topic> topic = new SimpleObjectProperty<>(Topic.TIMELINE);
    private final ObjectProperty<List<Finding>> findings = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<HeadlineFigure>> figures = new SimpleObjectProperty<>(List.of());

    /** What the chart is of. */
    public record Topic(String label) {
        public static final Topic TIMELINE = new Topic("Timeline");
        public static final Topic SPEND = new Topic("Spend by year");

        public static Topic lastOrderOf(String part) {
            return new Topic("Last order of " + part);
        }
    }

    /** A schedule as the page shows it. */
    public record Reading(Timeline timeline, Exhibit exhibit, List<Finding> findings, List<HeadlineFigure> figures) {}

    public ScheduleViewModel(Workspace workspace) {
        this.workspace = workspace;
        sliders = new TimeSliders(workspace);
        analysis = Analysis.ofTables(workspace, "Scheduling", this::prepare, Reading::exhibit);
        analysis.dependsOn(topic, workspace.method(), workspace.sizeChannels());
        sliders.moved().listen(analysis::refresh);
        analysis.finished().listen(() -> analysis.value().ifPresent(this::show));
        analysis.exhibit().addListener((property, old, now) -> {
            if (now.isEmpty()) {
                findings.set(List.of());
                figures.set(List.of());
            }
        });
        workspace.loaded().listen(() -> {
            kept.forget();
            topic.set(Topic.TIMELINE);
        });
    }

    public Analysis<Reading> analysis() {
        return analysis;
    }

    public TimeSliders sliders() {
        return sliders;
    }

    public ObservableValue<List<Topic>> topics() {
        return topics;
    }

    public ObjectProperty<Topic> topic() {
        return topic;
    }

    /** They stay while the analysis is stale, as its exhibit does. */
    public ObservableValue<List<Finding>> findings() {
        return findings;
    }

    public ObservableValue<List<HeadlineFigure>> figures() {
        return figures;
    }

    private void show(Reading reading) {
        findings.set(reading.findings);
        figures.set(reading.figures);
        List<Topic> now = Stream.concat(
                        Stream.of(Topic.TIMELINE, Topic.SPEND),
                        reading.timeline.lastOrders().stream()
                                .map(order -> Topic.lastOrderOf(order.item().name())))
                .toList();
        if (!now.equals(topics.get())) {
            topics.set(now);
        }
        if (!now.contains(topic.get())) {
            topic.set(Topic.TIMELINE);
        }
    }

    /** Plans the parts in view as they are stated, less those with bad cells. The first time, it offers today's stock through the months. */
    Stepwise<Timeline> stated(Inputs inView) {
        Inputs valid = valid(inView);
        return (progress, interim) -> {
            if (kept.isEmpty()) {
                Timeline held = Timeline.of(Scheduler.hold(valid.toTimedScenario(), progress.unseen()));
                if (held.isMeasured()) {
                    interim.offer(() -> held);
                }
            }
            return measured(kept.plan(valid, progress));
        };
    }

    /** The months alone, to show while there is more to work out. */
    static Exhibit months(Timeline timeline) {
        return new Exhibit(
                ScheduleCharts.timeline(timeline).chart(),
                List.of(new ScheduleTables(timeline).monthly().months()),
                "");
    }

    private Stepwise<Reading> prepare(Inputs inView) {
        Stepwise<Timeline> stated = stated(inView);
        Inputs tried = valid(inView).withDraft(sliders.tried());
        String what = sliders.inWords();
        List<Finding> caveats = caveats(named(inView, true));
        Topic wanted = topic.get();
        return (progress, interim) -> {
            Timeline baseline = stated.run(
                    progress,
                    what.isEmpty()
                            ? interim.from(held -> new Reading(held, months(held), List.of(), List.of()))
                            : Interim.none());
            if (what.isEmpty()) {
                return read(baseline, Optional.empty(), wanted, caveats, progress);
            }
            Timeline timeline = measured(kept.planTry(tried, progress));
            List<Finding> first = new ArrayList<>(caveats);
            first.add(0, Finding.ofTry(what, timeline, baseline));
            return read(timeline, Optional.of(baseline), wanted, first, progress);
        };
    }

    private Inputs valid(Inputs inView) {
        if (!inView.draft().statesWhatToPlanFor()) {
            throw new InputException(
                    "", "No target or shortage cost is stated, so nothing asks for stock. Set a target first.");
        }
        return inView.only(named(inView, false));
    }

    private List<String> named(Inputs inView, boolean withBadCells) {
        return inView.items().stream()
                .filter(item -> withBadCells == workspace.solver().outcome(item) instanceof Outcome.Invalid)
                .map(ItemDraft::name)
                .toList();
    }

    private static Timeline measured(Schedule schedule) {
        Timeline timeline = Timeline.of(schedule);
        if (!timeline.isMeasured()) {
            throw new InputException("", String.join("\n", new ScheduleText(timeline).warnings()));
        }
        return timeline;
    }

    private List<Finding> caveats(List<String> leftOut) {
        return Finding.all(
                        Finding.Kind.CONCERN,
                        Stream.of(
                                leftOut.isEmpty()
                                        ? ""
                                        : "The schedule leaves out " + Words.list(leftOut, MOST_NAMED)
                                                + " until the marked cells are mended.",
                                workspace.method().get() == Method.EXACT
                                        ? ""
                                        : "A schedule uses the exact method, whichever is chosen for today's plan.",
                                workspace.sizeChannels().get()
                                        ? "A schedule keeps the repair benches as they are owned."
                                        : ""))
                .toList();
    }

    /** {@code baseline} is there only for a try. */
    private static Reading read(
            Timeline timeline, Optional<Timeline> baseline, Topic topic, List<Finding> first, Progress progress) {
        Optional<Exhibit> other = topic.equals(Topic.SPEND)
                ? Optional.of(ScheduleCharts.spend(timeline))
                : timeline.lastOrders().stream()
                        .filter(order ->
                                topic.equals(Topic.lastOrderOf(order.item().name())))
                        .findFirst()
                        .map(order -> ScheduleCharts.lastOrder(timeline, order, progress));
        Exhibit shown = other.orElseGet(
                () -> new Exhibit(ScheduleCharts.timeline(timeline).chart(), tables(timeline), ""));
        Stream<Finding> findings =
                other.isPresent() ? Finding.all(Finding.Kind.ANSWER, Stream.of(shown.note())) : Finding.of(timeline);
        return new Reading(
                timeline,
                new Exhibit(
                        baseline.isPresent() ? shown.chart().andThen(ScheduleViewModel::titledAsTry) : shown.chart(),
                        shown.tables().stream()
                                .map(table -> baseline.isPresent() ? asTry(table) : table)
                                .toList(),
                        ""),
                Stream.concat(first.stream(), findings).toList(),
                baseline.map(stated -> ScheduleFigures.ofTry(stated, timeline))
                        .orElseGet(() -> ScheduleFigures.of(timeline)));
    }

    /** The service of each base and month is too long a table for a catalogue. */
    private static List<Table> tables(Timeline timeline) {
        ScheduleTables tables = new ScheduleTables(timeline);
        List<Table> all = new ArrayList<>(tables.all());
        if (timeline.schedule().items().size() == 1) {
            all.add(tables.monthly().service());
        }
        all.add(tables.monthly().shopsByMonth());
        all.removeIf(table -> table.rows() == 0);
        return all;
    }

    /** The title names the exported file, which must not pass for the orders to place. */
    private static Table asTry(Table table) {
        return new Table(table.title() + " (what-if)", table.rows(), table.columns());
    }

    /** A chart that is exported must say so too. */
    private static JFreeChart titledAsTry(JFreeChart chart) {
        chart.getTitle().setText("What-if: " + chart.getTitle().getText());
        return chart;
    }
}
