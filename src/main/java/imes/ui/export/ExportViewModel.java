package imes.ui.export;

import imes.analysis.overview.Trial;
import imes.chart.Caption;
import imes.chart.ChartStyle;
import imes.chart.Exhibit;
import imes.io.importer.Template;
import imes.io.scenario.ScenarioFiles;
import imes.io.sheet.TableFiles;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.presentation.ActionTables;
import imes.presentation.FlatPlanTable;
import imes.presentation.Table;
import imes.report.ChartFiles;
import imes.report.Report;
import imes.result.Result;
import imes.tables.CellFault;
import imes.tables.Draft;
import imes.tables.Inputs;
import imes.text.Fault;
import imes.text.InputException;
import imes.ui.support.FileType;
import imes.ui.support.Job;
import imes.ui.workspace.Workspace;
import imes.work.Progress;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.jfree.chart.JFreeChart;

/** Asks where to export, writes in the background, and says how it went. A failure leaves any earlier file whole. */
public final class ExportViewModel {
    private static final List<FileType> TABLES = List.of(FileType.XLSX, FileType.CSV);

    private final Workspace workspace;
    private final BooleanProperty fullTables = new SimpleBooleanProperty();

    public ExportViewModel(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Whether the PDF has every table in full, however long that makes it. */
    public BooleanProperty fullTables() {
        return fullTables;
    }

    /** The report covers the whole scenario, whatever is selected. */
    public void report(FileType type) {
        SolverOptions options = workspace.options();
        workspace.commitEdits();
        Inputs inputs = Inputs.of(workspace.draft());
        boolean full = fullTables.get();
        Optional<Trial> trial = workspace.document().trial();
        withPlan(
                "report",
                List.of(type),
                (result, file, progress) -> Report.of(inputs, trial, result, options, full, progress)
                        .write(file, full));
    }

    public void plan() {
        withPlan("plan", TABLES, (result, file, progress) -> {
            TableFiles.write(
                    List.of(FlatPlanTable.of(result), new ActionTables(result).table()),
                    Locale.getDefault(Locale.Category.FORMAT),
                    file);
            return List.of();
        });
    }

    public void inputs() {
        Draft draft = workspace.draft();
        export(workspace.scenarioName() + " inputs", TABLES, (file, progress) -> ScenarioFiles.write(draft, file));
    }

    public void template() {
        write("Parts list", List.of(FileType.XLSX), Template::write);
    }

    /** What is out of date is never exported. */
    public void whenCurrent(Supplier<Optional<Exhibit>> current, Consumer<Exhibit> export) {
        workspace.commitEdits();
        current.get()
                .ifPresentOrElse(
                        export,
                        () -> workspace
                                .prompts()
                                .tell(
                                        "There is nothing to export yet",
                                        "Wait until this page shows a current result."));
    }

    public void table(Table table) {
        Table labelled = workspace
                .focus()
                .getValue()
                .map(result -> Caption.of(result).label(table))
                .orElse(table);
        write(
                table.title(),
                TABLES,
                file -> TableFiles.write(List.of(labelled), Locale.getDefault(Locale.Category.FORMAT), file));
    }

    public void chart(Exhibit exhibit, FileType type, ChartFiles.Size size) {
        JFreeChart chart = exhibit.draw(ChartStyle.forExport(workspace.baseNames()));
        write(chart.getTitle().getText(), List.of(type), file -> ChartFiles.write(chart, size, file));
    }

    /** Renders a chart for the clipboard. */
    public void image(Exhibit exhibit, Consumer<BufferedImage> copy) {
        JFreeChart chart = exhibit.draw(ChartStyle.forExport(workspace.baseNames()));
        workspace
                .background()
                .job()
                .start(
                        "Copying the chart",
                        progress -> ChartFiles.image(chart, ChartFiles.Size.DEFAULT),
                        image -> {
                            copy.accept(image);
                            workspace.say("Copied the chart.");
                        },
                        this::fail);
    }

    private void withPlan(String what, List<FileType> types, PlanWriter writer) {
        workspace.commitEdits();
        Draft draft = workspace.draft();
        SolverOptions options = workspace.options();
        Optional<Result> known = workspace
                .solver()
                .result(draft.items())
                .filter(result -> result.items().size() == draft.items().size());
        List<Fault> faults = draft.items().isEmpty()
                ? List.of(new Fault("", "There are no parts yet."))
                : workspace.resolutions().faults().map(CellFault::toFault).toList();
        if (!faults.isEmpty()) {
            workspace
                    .prompts()
                    .tell(
                            "The " + what + " would be incomplete",
                            "Mend the marked cells, or remove their parts.\n" + new InputException(faults).inWords());
            return;
        }
        export(
                workspace.scenarioName() + " " + what,
                types,
                (file, progress) -> writer.write(
                        known.orElseGet(() -> Planner.solve(draft.toScenario(), options, progress)), file, progress));
    }

    private void write(String name, List<FileType> types, Consumer<Path> writer) {
        export(name, types, (file, progress) -> {
            writer.accept(file);
            return List.of();
        });
    }

    private void export(String name, List<FileType> types, BiFunction<Path, Progress, List<String>> writer) {
        workspace
                .prompts()
                .fileToSave("Export", name, types)
                .ifPresent(file -> workspace
                        .background()
                        .job()
                        .start(
                                "Writing " + file.getFileName(),
                                progress -> writer.apply(file, progress),
                                notices -> {
                                    workspace.say("Exported " + file + ".");
                                    if (!notices.isEmpty()) {
                                        workspace
                                                .prompts()
                                                .tell("Exported, with a notice", String.join("\n\n", notices));
                                    }
                                },
                                this::fail));
    }

    private void fail(Job.Failure failure) {
        if (failure.cancelled()) {
            workspace.say("The export was cancelled.");
        } else {
            workspace.prompts().tell("The export failed", failure.reason());
        }
    }

    private interface PlanWriter {
        List<String> write(Result result, Path file, Progress progress);
    }
}
