package imes.ui.data;

import imes.tables.Field;
import imes.tables.Level;
import imes.tables.Place;
import imes.ui.controls.Command;
import imes.ui.grid.Breakdown;
import imes.ui.grid.GridColumn;
import imes.ui.grid.GridView;
import imes.ui.grid.GridViewModel;
import imes.ui.grid.RowCommands;
import imes.ui.grid.Selection;
import imes.ui.items.ItemsViewModel;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The input tables, each made when it is first asked for. A part's page and the pages under Data share them. */
public final class Grids {
    private final ItemsViewModel items;
    private final Consumer<Level> open;
    private final Map<Level, GridView> made = new EnumMap<>(Level.class);
    private Level active = Level.ROW;

    /** {@code open} goes to the page of a table. */
    public Grids(ItemsViewModel items, Consumer<Level> open) {
        this.open = open;
        this.items = items;
    }

    /** The table that last had the focus or was last shown. */
    public GridView active() {
        return of(active);
    }

    /** Whether a table is in the window. The commands of one that is not would change cells that nobody sees. */
    public boolean shows(Level level) {
        return made.containsKey(level) && of(level).getScene() != null;
    }

    public boolean showsActive() {
        return shows(active);
    }

    /** The commands on the rows of the table that is in use, unless they are the {@link #baseCommands}. */
    public List<Command> activeRowCommands() {
        return showsActive() && active != Level.ROW ? rowCommands(active) : List.of();
    }

    public List<Command> baseCommands() {
        return rowCommands(Level.ROW);
    }

    /** Puts the cursor on a cell, in a table that is shown. */
    public void point(Level level, Place place, Optional<Field> wanted) {
        GridView grid = of(level);
        GridViewModel model = grid.model();
        int column = wanted.map(field ->
                        model.columns().stream().map(GridColumn::id).toList().indexOf(field.id()))
                .orElse(0);
        grid.requestFocus();
        model.select(Selection.at(Math.max(0, model.rows().indexOf(place)), Math.max(0, column)));
    }

    /** For a view that is about to show it. */
    GridView take(Level level) {
        active = level;
        return of(level);
    }

    List<Command> rowCommands(Level level) {
        return rowCommands(level, of(level).model());
    }

    private static List<Command> rowCommands(Level level, GridViewModel model) {
        if (level == Level.ROW) {
            return RowCommands.ofBases(model);
        }
        return level.keys().isEmpty() ? List.of() : RowCommands.of(model);
    }

    GridView of(Level level) {
        return made.computeIfAbsent(level, key -> {
            GridViewModel model = new GridViewModel(items.workspace(), level, items.search());
            String id = switch (level) {
                case ROW -> "bases";
                case ITEM -> "depots";
                default -> "table-" + level.name().toLowerCase(Locale.ROOT);
            };
            GridView grid = new GridView(id, level.title(), model);
            grid.setContextMenu(Command.menu(
                    Stream.concat(GridView.cellCommands(() -> grid).stream(), rowCommands(level, model).stream())
                            .toList()));
            grid.focusedProperty().addListener((property, old, now) -> active = now ? level : active);
            if (level == Level.ITEM || level == Level.ROW || level == Level.SUB_PART) {
                grid.offerPastesTo(text -> pasteBreakdown(text, model));
            }
            return grid;
        });
    }

    /** The table of sub-parts is not listed until it has rows, so a first breakdown is pasted where the parts are. */
    private boolean pasteBreakdown(String text, GridViewModel from) {
        Optional<Breakdown> breakdown = Breakdown.of(text, items.workspace());
        Optional<String> pointedAt = from.subject().getValue().map(Place::item);
        breakdown.flatMap(found -> found.withParents(pointedAt)).ifPresent(block -> {
            open.accept(Level.SUB_PART);
            of(Level.SUB_PART).model().edits().paste(block);
        });
        return breakdown.isPresent();
    }
}
