package imes.ui.compare;

import imes.analysis.Comparison;
import imes.analysis.Measure;
import imes.analysis.overview.Trial;
import imes.chart.BarCharts;
import imes.io.importer.mapping.Mapping;
import imes.io.scenario.ScenarioFiles;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.tables.ItemDraft;
import imes.text.InputException;
import imes.ui.support.FileType;
import imes.ui.support.Job;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;
import imes.work.Progress;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** Compares the plan with today's stock, with a pinned baseline, or with another file. */
public final class CompareViewModel {
    private final Workspace workspace;
    private final ObjectProperty<Against> against = new SimpleObjectProperty<>(Against.TODAY);
    private final ObjectProperty<Measure> measure = new SimpleObjectProperty<>(Measure.COST);
    private final Map<Against, Other> others = new EnumMap<>(Against.class);
    private final Job reading;
    private final Analysis<Comparison> analysis;

    /** What the plan is compared with. */
    public enum Against {
        TODAY("Today's stock"),
        PINNED("Pinned baseline"),
        FILE("Another file");

        private final String label;

        Against(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /** A pinned baseline keeps its method, so that methods can be compared too. */
    private record Other(String name, Draft draft, Optional<SolverOptions> options) {}

    public CompareViewModel(Workspace workspace) {
        this.workspace = workspace;
        reading = workspace.background().job();
        analysis = new Analysis<>(
                workspace,
                "Comparing",
                this::prepare,
                (comparison, caption) -> BarCharts.comparison(comparison, measure.get(), caption));
        analysis.dependsOn(against);
        analysis.drawsWith(measure);
    }

    public Analysis<Comparison> analysis() {
        return analysis;
    }

    public ObjectProperty<Against> against() {
        return against;
    }

    public ObjectProperty<Measure> measure() {
        return measure;
    }

    /** Keeps the scenario as it now is, to compare later edits with. */
    public void pin() {
        workspace.commitEdits();
        use(Against.PINNED, new Other("Pinned", workspace.draft(), Optional.of(workspace.options())));
    }

    public void chooseFile() {
        workspace.prompts().fileToOpen("Compare with", FileType.ANY_INPUT).ifPresent(file -> {
            List<String> notices = new CopyOnWriteArrayList<>();
            reading.start(
                    "Opening " + file.getFileName(),
                    progress -> ScenarioFiles.read(
                            List.of(file), Mapping.AUTOMATIC, read -> notices.addAll(read.notices())),
                    draft -> {
                        workspace.say("Comparing with " + file + ". " + String.join(" ", notices));
                        use(Against.FILE, new Other("Other file", draft, Optional.empty()));
                    },
                    failure -> workspace.prompts().tell("The file could not be opened", failure));
        });
    }

    private void use(Against kind, Other other) {
        others.put(kind, other);
        against.set(kind);
        analysis.refresh();
    }

    private Function<Progress, Comparison> prepare(Result result) {
        SolverOptions options = workspace.options();
        if (against.get() == Against.TODAY) {
            Optional<Trial> trial = workspace.document().trial();
            return progress -> Comparison.withToday(Trial.today(trial, result), result, options, progress);
        }
        Other other = Optional.ofNullable(others.get(against.get()))
                .orElseThrow(() -> new InputException(
                        "",
                        against.get() == Against.PINNED
                                ? "nothing is pinned yet. Press Pin this plan, edit the scenario, and see what your edits changed."
                                : "choose a file to compare with."));
        List<ItemDraft> items = workspace
                .item()
                .map(item -> other.draft.items().stream()
                        .filter(each -> each.name().equals(item.name()))
                        .toList())
                .orElse(other.draft.items());
        if (items.isEmpty()) {
            throw new InputException(
                    "",
                    "the other side has no part of this name. Compare under Explore sets the whole scenarios side by side.");
        }
        return progress -> Comparison.with(
                other.name,
                Inputs.of(other.draft).only(items.stream().map(ItemDraft::name).toList()),
                result,
                other.options.orElse(options),
                progress);
    }
}
