package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.chart.Exhibit;
import imes.io.scenario.Sample;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Level;
import imes.testing.Items;
import imes.ui.document.Recovery;
import imes.ui.grid.GridColumn;
import imes.ui.grid.GridViewModel;
import imes.ui.grid.Selection;
import imes.ui.support.Background;
import imes.ui.support.Settings;
import imes.ui.workspace.Analysis;
import imes.ui.workspace.Workspace;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The view models with no window. Work waits in queues until a test lets it run, so every order of events can be tried. */
public final class ViewModels {
    public final ScriptedPrompts prompts = new ScriptedPrompts();
    public final Recovery recovery;
    public final MainViewModel main;
    public final Workspace workspace;
    public final GridViewModel bases;
    private final Map<Level, GridViewModel> grids = new EnumMap<>(Level.class);
    private final Queue<Runnable> work = new ConcurrentLinkedQueue<>();
    private final Queue<Runnable> window = new ConcurrentLinkedQueue<>();

    public ViewModels(Path home) {
        recovery = new Recovery(home.resolve("recovery"));
        main = MainViewModel.of(
                new Background(work::add, window::add, () -> {}), prompts, new Settings(home), recovery);
        workspace = main.workspace();
        bases = new GridViewModel(workspace, Level.ROW, main.items().search());
        settle();
    }

    /** Runs the background work, but keeps its results from the window's thread. */
    public void computeOnly() {
        while (!work.isEmpty()) {
            work.remove().run();
        }
    }

    public void deliver() {
        while (!window.isEmpty()) {
            window.remove().run();
        }
    }

    public void settle() {
        while (!work.isEmpty() || !window.isEmpty()) {
            computeOnly();
            deliver();
        }
    }

    public void open(Sample sample) {
        open(sample.read());
    }

    public GridViewModel grid(Level level) {
        return level == Level.ROW
                ? bases
                : grids.computeIfAbsent(
                        level,
                        key -> new GridViewModel(workspace, level, main.items().search()));
    }

    /** Types into the row that starts with a name, or into the blank row for an empty name. */
    public void type(Level level, String row, String column, String text) {
        GridViewModel grid = goTo(level, row, column);
        grid.edits().begin().orElseThrow().accept(text);
        settle();
    }

    public GridViewModel goTo(Level level, String row, String column) {
        GridViewModel grid = grid(level);
        int index = grid.rows().stream()
                .map(place -> (place.item() + " " + place.name() + " " + place.type() + place.subPart())
                        .strip()
                        .replace("  ", " "))
                .toList()
                .indexOf(row);
        int across = grid.columns().stream().map(GridColumn::id).toList().indexOf(column);
        assertThat(List.of(index, across)).as(row + ", " + column).doesNotContain(-1);
        grid.select(Selection.at(index, across));
        return grid;
    }

    public GridColumn.Content cell(Level level, String row, String column) {
        GridViewModel grid = goTo(level, row, column);
        return grid.content(
                grid.selection().getValue().row(), grid.selection().getValue().column());
    }

    public void open(Draft draft) {
        workspace.load(draft, false);
        settle();
    }

    public Result result() {
        settle();
        return workspace.focus().getValue().orElseThrow();
    }

    public int column(String id) {
        return bases.columns().stream().map(GridColumn::id).toList().indexOf(id);
    }

    public void type(int row, Field field, String text) {
        bases.select(Selection.at(row, column(field.id())));
        bases.edits().begin().orElseThrow().accept(text);
    }

    public GridColumn.Content cell(int row, Field field) {
        return bases.content(row, column(field.id()));
    }

    public int[] plan() {
        settle();
        return Items.spares(
                Items.stocked(workspace.focus().getValue().orElseThrow().plans().get(0)));
    }

    /** Shows a tab's analysis, and waits for it. */
    public Exhibit shown(Analysis<?> analysis) {
        analysis.setActive(true);
        settle();
        assertThat(analysis.obstacle().get()).isEmpty();
        assertThat(analysis.stale().get()).isFalse();
        return analysis.exhibit().getValue().orElseThrow();
    }
}
