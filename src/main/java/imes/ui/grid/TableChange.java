package imes.ui.grid;

import imes.model.Limits;
import imes.tables.Difference;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.HistoryEdits;
import imes.tables.Level;
import imes.tables.NetworkEdits;
import imes.tables.Place;
import imes.tables.TableRow;
import imes.tables.TimeEdits;
import imes.tables.Validation;
import imes.text.Fault;
import imes.text.InputException;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One change to an input table, line by line. It is checked as a whole, and throws {@link InputException} if any of it cannot be made. */
final class TableChange {
    private final GridViewModel grid;
    private final GridRows table;
    private final List<GridColumn> columns;
    private final List<Line> lines;
    private final List<Place> targets = new ArrayList<>();
    private final Draft draft;

    /**
     * Texts for one row's cells, by column.
     *
     * @param row empty past the table's last row
     */
    record Line(Optional<Place> row, Map<Integer, String> texts) {}

    /** In a pasted block, a name that the table has picks that row; typed, it is a mistake. */
    TableChange(GridViewModel grid, List<GridColumn> columns, List<Line> typed, boolean namesPickRows) {
        this.grid = grid;
        this.columns = columns;
        table = grid.table();
        lines = typed.stream().map(this::matched).toList();
        DraftEditor editor = new DraftEditor(named(namesPickRows));
        if (table.level() == Level.SUB_PART) {
            SubPartRows.addParts(grid.workspace().draft(), editor, targets);
        }
        for (int i = 0; i < lines.size(); i++) {
            type(editor, lines.get(i), targets.get(i));
        }
        Draft typedIn = table.level() == Level.BASE ? NetworkEdits.respelled(editor.build()) : editor.build();
        draft = TimeActions.withHorizon(
                grid.workspace().draft(), HistoryEdits.each(grid.workspace().draft(), typedIn, HistoryEdits::followed));
        InputException.throwIfAny(
                targets.equals(lines.stream().flatMap(line -> line.row.stream()).toList()) && !draft.hasAlternates()
                        ? List.of()
                        : Validation.nameFaults(draft).stream()
                                .map(fault -> new Fault("", fault.advice()))
                                .limit(1)
                                .toList());
    }

    private Line matched(Line line) {
        PickLists lists = new PickLists(grid.workspace().draft(), table.level());
        Map<Integer, String> texts = new TreeMap<>();
        // Only a text with a letter can differ in its case, and most are numbers.
        line.texts.forEach((index, text) -> texts.put(
                index,
                text.chars().anyMatch(Character::isLetter) ? completed(lists, columns.get(index), line, text) : text));
        return new Line(line.row, texts);
    }

    private String completed(PickLists lists, GridColumn column, Line line, String text) {
        return column.id().equals(Field.LAST_ORDER.id())
                ? LastOrders.withYear(text, TimeActions.now())
                : PickLists.match(lists.of(column, line.row.orElse(Place.blank(table.level()))), text);
    }

    /** The first cell that was typed in, if its row was there before and is there still. */
    Optional<Difference> firstCell() {
        return IntStream.range(0, Math.min(1, lines.size()))
                .filter(i -> lines.get(i).row.equals(Optional.of(targets.get(i))))
                .boxed()
                .flatMap(i -> lines.get(i).texts.keySet().stream())
                .findFirst()
                .map(column -> new Difference(
                        targets.get(0),
                        Field.ALL.stream()
                                .filter(field ->
                                        field.id().equals(columns.get(column).id()))
                                .findFirst()));
    }

    Draft draft() {
        return draft;
    }

    /** The row that each line went to. */
    List<Place> targets() {
        return targets;
    }

    /** Settles each line's row, and returns the draft with the rows renamed. */
    private Draft named(boolean namesPickRows) {
        lines.forEach(line -> targets.add(target(line)));
        Draft renamed = grid.workspace().draft();
        if (targets.equals(lines.stream().flatMap(line -> line.row.stream()).toList())) {
            return renamed;
        }
        Set<Place> existing = new HashSet<>(table.find(""));
        Set<Place> wanted = new HashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            Place target = targets.get(i);
            if (!wanted.add(target)
                    || (!namesPickRows
                            && existing.contains(target)
                            && !lines.get(i).row.equals(Optional.of(target)))) {
                throw new InputException("", table.repeated(target));
            }
        }
        boolean adds = namesPickRows && table.level() == Level.ROW && !table.ofOneItem();
        for (int i = 0; i < lines.size(); i++) {
            Optional<Place> old = lines.get(i).row.filter(row -> !wanted.contains(row) && !adds);
            if (old.isPresent() && !existing.contains(targets.get(i))) {
                renamed = table.renamed(renamed, old.get(), targets.get(i));
            }
        }
        return renamed;
    }

    private Place target(Line line) {
        List<String> names = new ArrayList<>(table.names(line.row.orElse(Place.blank(table.level()))));
        if (line.row.isPresent() && IntStream.range(0, names.size()).noneMatch(line.texts::containsKey)) {
            return line.row.get();
        }
        IntStream.range(0, names.size())
                .filter(line.texts::containsKey)
                .forEach(i -> names.set(i, Words.name(line.texts.getOrDefault(i, ""))));
        if (table.level() == Level.FLEET && line.row.isEmpty() && !line.texts.containsKey(1)) {
            names.set(1, grid.workspace().draft().tables().typeForNewFleet(names.get(0)));
        }
        if (table.level() == Level.FLEET_CHANGE && line.row.isEmpty()) {
            completeChange(names, line);
        }
        if (table.level() == Level.SHOP && line.row.isEmpty() && !line.texts.containsKey(1)) {
            names.set(1, freeSite(names.get(0)));
        }
        return table.place(names);
    }

    /** A new change is of its base's first fleet, in that fleet's first free month. */
    private void completeChange(List<String> names, Line line) {
        Draft now = grid.workspace().draft();
        if (!line.texts.containsKey(1)) {
            names.set(
                    1,
                    now.tables()
                            .fleetsAndChanges()
                            .filter(fleet -> fleet.base().equals(names.get(0)))
                            .map(TableRow::type)
                            .findFirst()
                            .orElseGet(() -> now.tables().typeForNewFleet(names.get(0))));
        }
        if (!line.texts.containsKey(2)) {
            names.set(
                    2,
                    TimeEdits.freeMonth(now, Place.fleet(names.get(0), names.get(1)), TimeActions.now())
                            .toString());
        }
    }

    /** A new shop starts at the depot or, if that has one of its name, at the first base that has none. */
    private String freeSite(String shop) {
        List<Place> taken = table.find("");
        return Stream.concat(Stream.of(""), grid.workspace().baseNames().stream())
                .filter(site -> !taken.contains(Place.shop(shop, site)))
                .findFirst()
                .orElse("");
    }

    private void type(DraftEditor editor, Line line, Place target) {
        boolean inPlace = line.row.equals(Optional.of(target));
        if (!inPlace) {
            editor.add(target);
        }
        line.texts.forEach((index, text) -> {
            GridColumn column = columns.get(index);
            if (text.length() > Limits.TEXT_LENGTH) {
                throw new InputException(
                        "", "a cell may hold at most " + Words.count(Limits.TEXT_LENGTH, "character") + ".");
            }
            // Typing back what is shown must not round the value, nor override one that is inherited. A level is fixed
            // only by itself, since a block of whole rows brings the plan's levels along unasked.
            if (column.kind() == GridColumn.Kind.RESULT
                    ? line.texts.size() == 1
                    : !(inPlace && text.equals(column.content().apply(target).full()))) {
                column.editor().ifPresent(cell -> cell.type(editor, target, text));
            }
        });
    }
}
