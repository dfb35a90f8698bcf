package imes.ui.grid;

import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.Renaming;
import imes.text.InputException;
import imes.text.Words;
import imes.ui.support.NamePrompts;
import imes.ui.workspace.Starters;
import imes.ui.workspace.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** What can be done to the row that a table's commands act on. Each is one undo step. */
public final class RowActions {
    private final GridViewModel grid;
    private final Workspace workspace;
    private final GridRows table;

    public RowActions(GridViewModel grid) {
        this.grid = grid;
        workspace = grid.workspace();
        table = grid.table();
    }

    /** The row's name, for a command to say what it will act on; empty where there is no row. */
    public ObservableValue<String> subject() {
        return grid.subject().map(row -> row.map(table::describe).orElse(""));
    }

    /** Whether {@link #addBase} and {@link #duplicateBase} apply. */
    public ObservableValue<Boolean> ofOneItem() {
        return workspace.selection().greaterThanOrEqualTo(0);
    }

    String noun() {
        return table.noun();
    }

    public void addBase() {
        workspace.item().ifPresent(item -> {
            List<String> taken = table.find("").stream().map(Place::name).toList();

            add(
                    "add base",
                    Place.row(
                            item.name(),
                            workspace.baseNames().stream()
                                    .filter(known -> !taken.contains(known))
                                    .findFirst()
                                    .orElseGet(() -> NamePrompts.numbered("Base", taken))),
                    workspace.resolutions().isPlain() ? Starters.base() : FieldValues.BLANK);
        });
    }

    public void duplicateBase() {
        workspace
                .item()
                .ifPresent(item -> row().ifPresent(row -> add(
                        "duplicate base",
                        Place.row(
                                item.name(),
                                NamePrompts.copyOf(
                                        row.name(),
                                        table.find("").stream().map(Place::name).toList())),
                        item.at(row.name()))));
    }

    public void rename() {
        row().ifPresent(row -> {
            List<String> names = table.names(row);
            int column = table.level() == Level.SHOP ? 0 : names.size() - 1;
            // One name of a fleet or a shop may well be another's too, so only the whole change can tell.
            List<String> taken = table.level().isShared() && names.size() > 1
                    ? List.of()
                    : table.find("").stream()
                            .filter(other -> other.item().equals(row.item()) || table.level() == Level.ITEM)
                            .map(other -> table.names(other).get(column))
                            .toList();
            NamePrompts.ask(workspace.prompts(), "Rename " + table.describe(row), names.get(column), taken)
                    .ifPresent(name -> rename(new TableChange.Line(Optional.of(row), Map.of(column, name))));
        });
    }

    private void rename(TableChange.Line line) {
        try {
            workspace.edit("rename " + noun(), new TableChange(grid, grid.columns(), List.of(line), false).draft());
        } catch (InputException e) {
            workspace.prompts().tell("Nothing was changed", Words.capitalized(String.valueOf(e.getMessage())));
        }
    }

    public void remove() {
        row().ifPresent(row -> {
            Optional<Draft> ready = table.level() == Level.BASE
                    ? new HubActions(workspace).relieved(row.name())
                    : Optional.of(workspace.draft());
            ready.ifPresent(draft -> removed("remove " + noun(), row, table.without(draft, row), ""));
        });
    }

    /** For the selected rows of Bases. */
    public void chooseSupplier() {
        new HubActions(workspace).chooseSupplier(grid);
    }

    /** Two bases may merge into one name, as long as no item and no shared table has both. */
    public void renameEverywhere() {
        row().map(Place::name).ifPresent(old -> {
            Draft draft = workspace.draft();
            List<String> taken = Stream.concat(
                            Stream.of(draft.tables().baseNames()),
                            draft.items().stream().map(ItemDraft::baseNames))
                    .filter(names -> names.contains(old))
                    .flatMap(List::stream)
                    .distinct()
                    .toList();
            NamePrompts.ask(workspace.prompts(), "Rename " + old + " in all parts", old, taken)
                    .ifPresent(name -> workspace.edit("rename base in all parts", Renaming.base(draft, old, name)));
        });
    }

    public void removeEverywhere() {
        row().ifPresent(row -> new HubActions(workspace)
                .relieved(row.name())
                .ifPresent(draft -> removed(
                        "remove base from all parts",
                        row,
                        Renaming.withoutBase(draft, row.name()),
                        " from all parts")));
    }

    private void removed(String step, Place row, Draft rest, String where) {
        boolean everywhere = table.level() == Level.BASE || !where.isEmpty();
        double spares = rest.items().stream()
                .filter(item -> everywhere || item.name().equals(row.item()))
                .mapToDouble(item ->
                        item.at(row.base()).number(Field.SPARES, rest.info().timeUnit()))
                .filter(count -> count > 0)
                .sum();
        String freed = SubPartRows.consequences(workspace.draft(), rest);
        String resupplied = everywhere ? new HubActions(workspace).reminder(row.base()) : "";
        workspace.edit(step, rest);
        workspace.say("Removed " + (table.level() == Level.FLEET ? "the fleet " : "") + table.describe(row) + where
                + "."
                + (spares > 0 ? " The plan moves or releases its " + Words.count((long) spares, "spare") + "." : "")
                + freed + resupplied + " Undo brings it back.");
    }

    private void add(String step, Place row, FieldValues values) {
        if (workspace.edit(step, workspace.draft().change(row, none -> values))) {
            grid.select(Selection.at(
                    grid.rows().indexOf(row), grid.selection().getValue().column()));
        }
    }

    private Optional<Place> row() {
        List<Place> rows = grid.rows();
        return grid.subject().getValue().filter(rows::contains);
    }
}
