package imes.ui.grid;

import imes.tables.Draft;
import imes.tables.Level;
import imes.ui.controls.ColumnFit;
import imes.ui.controls.Command;
import imes.ui.controls.Controls;
import imes.ui.controls.DataTableView;
import imes.ui.export.ExportViewModel;
import imes.ui.items.ItemsViewModel;
import imes.ui.workspace.Workspace;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** One item's depot above its bases; or, for all items, a choice of tables, which leaves the room to the analyses until one is picked. */
public final class InputsView extends VBox {
    private static final double HEADER = 50;
    private static final double FRAME = 4;
    private static final double BAR = 30;
    private static final int FEWEST_ROWS = 5;

    /** Empty stands for the results. */
    private static final List<Optional<Level>> PLAIN_PAGES = pages(Stream.of(Level.ROW, Level.ITEM));

    private final Workspace workspace;
    private final ItemsViewModel items;
    private final ExportViewModel exports;
    private final Map<Level, GridView> grids = new EnumMap<>(Level.class);
    private final HBox bar = Controls.bar();
    private final HBox baseRow = new HBox();
    private final VBox baseButtons;
    private final ObjectProperty<Optional<Level>> page = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final Map<Optional<Level>, ToggleButton> buttons = new LinkedHashMap<>();
    private final DoubleProperty wantedHeight = new SimpleDoubleProperty();
    private List<Object> barFor = List.of();

    private @Nullable DataTableView summary;
    private GridView active;

    public InputsView(Workspace workspace, ItemsViewModel items, ExportViewModel exports) {
        this.workspace = workspace;
        this.items = items;
        this.exports = exports;
        getStyleClass().add("inputs");
        setMinHeight(BAR);
        // This listens before the grids do, or one that is about to be hidden would list the whole catalogue.
        workspace.updated().listen(this::closeItem);
        active = grid(Level.ROW);
        baseButtons = new VBox(baseCommands().stream()
                .filter(Command::hasIcon)
                .map(Command::iconButton)
                .toArray(Node[]::new));
        baseButtons.setMinHeight(0);
        baseRow.getChildren().addAll(active, baseButtons);
        HBox.setHgrow(active, Priority.ALWAYS);
        VBox.setVgrow(baseRow, Priority.ALWAYS);
        page.addListener((property, old, now) -> arrange());
        open.addListener((property, old, now) -> arrange());
        workspace.settings().allColumns().addListener((property, old, now) -> arrange());
        items.matches().addListener((property, old, now) -> arrange());
        workspace.loaded().listen(() -> {
            Draft draft = workspace.draft();
            page.set(
                    draft.items().isEmpty()
                            ? Optional.of(draft.tables().fleets().isEmpty() ? Level.BASE : Level.ITEM)
                            : Optional.empty());
            open.set(draft.items().isEmpty());
            focus();
        });
        workspace.updated().follow(this::arrange);
    }

    private static List<Optional<Level>> pages(Stream<Level> tables) {
        return Stream.concat(Stream.of(Optional.<Level>empty()), tables.map(Optional::of))
                .toList();
    }

    /** The height at which no row needs scrolling to. */
    public ReadOnlyDoubleProperty wantedHeight() {
        return wantedHeight;
    }

    /** The table that last had the focus. */
    public GridView activeGrid() {
        return active;
    }

    public List<Command> baseCommands() {
        return RowCommands.ofBases(grid(Level.ROW).model());
    }

    /** Goes to one of the tables of all items. */
    public void show(Level table) {
        workspace.selection().set(Workspace.ALL);
        page.set(Optional.of(table));
        open.set(true);
        focus();
    }

    public void focus() {
        (getChildren().contains(baseRow)
                        ? grid(Level.ROW)
                        : open.get()
                                ? getChildren().get(getChildren().size() - 1)
                                : buttons.values().iterator().next())
                .requestFocus();
    }

    private GridView grid(Level level) {
        return grids.computeIfAbsent(level, key -> {
            GridViewModel model = new GridViewModel(workspace, level, items.search());
            String id = switch (level) {
                case ROW -> "bases";
                case ITEM -> "depots";
                default -> "table-" + level.name().toLowerCase(Locale.ROOT);
            };
            GridView grid = new GridView(id, level.title(), model);
            grid.setContextMenu(Command.menu(
                    Stream.concat(GridView.cellCommands(() -> grid).stream(), rowCommands(level, model).stream())
                            .toList()));
            grid.focusedProperty().addListener((property, old, now) -> active = now ? grid : active);
            VBox.setVgrow(grid, Priority.ALWAYS);
            return grid;
        });
    }

    private static List<Command> rowCommands(Level level, GridViewModel model) {
        if (level == Level.ROW) {
            return RowCommands.ofBases(model);
        }
        return level.keys().isEmpty() ? List.of() : RowCommands.of(model);
    }

    private void closeItem() {
        if (workspace.item().isEmpty() && !getChildren().contains(bar)) {
            getChildren().clear();
        }
    }

    private void arrange() {
        boolean one = workspace.item().isPresent();
        boolean plain = workspace.resolutions().isPlain() && PLAIN_PAGES.contains(page.get());
        GridView depots = grid(Level.ITEM);
        List<Node> wanted = one
                ? List.of(depots, baseRow)
                : ofAllItems(plain ? PLAIN_PAGES : pages(Level.PAGES.stream().filter(this::isOffered)));
        if (!wanted.equals(getChildren())) {
            getChildren().setAll(wanted);
            active = grid(one ? Level.ROW : page.get().orElse(Level.ITEM));
        }
        if (!one && open.get() && page.get().isEmpty()) {
            summary().show(items.summary());
        }
        Controls.showIf(baseButtons, one);
        double depotHeight = HEADER + ColumnFit.ROW_HEIGHT + FRAME;
        depots.setMinHeight(one ? depotHeight : 0);
        depots.setPrefHeight(depotHeight);
        VBox.setVgrow(depots, one ? Priority.NEVER : Priority.ALWAYS);
        wantedHeight.set(
                one
                        ? depotHeight + heightOf(grid(Level.ROW).model().rows().size())
                        : BAR + (open.get() ? heightOf(mostRows()) : 2 * FRAME));
    }

    private List<Node> ofAllItems(List<Optional<Level>> pages) {
        if (!open.get()) {
            return List.of(bar(pages));
        }
        return List.of(
                bar(pages),
                page.get()
                        .<Node>map(level -> level == Level.ROW ? baseRow : grid(level))
                        .orElseGet(this::summary));
    }

    /** A table that passes no values on shows once it has a row, or is asked for. */
    private boolean isOffered(Level level) {
        return level.isInherited()
                || page.get().equals(Optional.of(level))
                || workspace.settings().allColumns().get()
                || !workspace.draft().rows(level).isEmpty();
    }

    private static double heightOf(int rows) {
        return HEADER + FRAME + rows * ColumnFit.ROW_HEIGHT + 22;
    }

    /** One height for all pages, so that the analyses below stay put while the user goes through them. */
    private int mostRows() {
        Draft draft = workspace.draft();
        return Math.max(
                FEWEST_ROWS,
                1 + Math.max(draft.items().size(), draft.tables().fleets().size()));
    }

    private Node bar(List<Optional<Level>> pages) {
        boolean plain = pages.equals(PLAIN_PAGES);
        if (!barFor.equals(List.of(pages, page.get(), open.get()))) {
            if (barFor.isEmpty() || !barFor.get(0).equals(pages)) {
                bar.getChildren().setAll(segments(pages, plain));
            }
            barFor = List.of(pages, page.get(), open.get());
            buttons.forEach((each, button) -> button.setSelected(open.get() && each.equals(page.get())));
            Optional<Level> table = open.get() ? page.get() : Optional.empty();
            bar.getChildren().remove(1, bar.getChildren().size());
            bar.getChildren()
                    .addAll(
                            Controls.label(
                                    open.get() ? hint(plain) : "Click a table to open it, and again to close it.",
                                    "detail"),
                            Controls.spacer());
            table.filter(level -> level != Level.ROW)
                    .ifPresent(level -> rowCommands(level, grid(level).model()).stream()
                            .filter(Command::hasIcon)
                            .forEach(command -> bar.getChildren().add(command.button())));
            if (plain) {
                bar.getChildren().add(Controls.button("gather", "Gather into tables", items::gather));
            }
            table.ifPresent(level -> bar.getChildren()
                    .add(Controls.check(
                            "all-columns", "All columns", workspace.settings().allColumns())));
        }
        return bar;
    }

    private Node segments(List<Optional<Level>> pages, boolean plain) {
        buttons.clear();
        for (Optional<Level> each : pages) {
            ToggleButton button =
                    new ToggleButton(each.map(level -> title(level, plain)).orElse("Results"));
            button.setId("page-"
                    + each.map(level -> level.name().toLowerCase(Locale.ROOT)).orElse("results"));
            // The arrow keys select without an action.
            button.selectedProperty().addListener((property, old, now) -> {
                if (now) {
                    page.set(each);
                    open.set(true);
                }
            });
            button.setOnAction(event -> open.set(button.isSelected()));
            buttons.put(each, button);
        }
        SegmentedButton segments = new SegmentedButton(buttons.values().toArray(ToggleButton[]::new));
        segments.setFocusTraversable(false);
        segments.setMinWidth(USE_PREF_SIZE);
        return segments;
    }

    private static String title(Level level, boolean plain) {
        if (!plain) {
            return level.title();
        }
        return level == Level.ROW ? "Base inputs" : "Item and depot inputs";
    }

    private String hint(boolean plain) {
        return plain || page.get().isEmpty()
                ? "Click a header to sort. The search box filters the rows."
                : page.get().get().hint();
    }

    private DataTableView summary() {
        if (summary == null) {
            summary = new DataTableView("summary", exports);
            summary.onOpen(
                    row -> workspace.selection().set(items.matches().getValue().get(row)));
            VBox.setVgrow(summary, Priority.ALWAYS);
        }
        return summary;
    }
}
