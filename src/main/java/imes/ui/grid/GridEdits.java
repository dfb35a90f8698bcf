package imes.ui.grid;

import imes.io.sheet.CsvWriter;
import imes.io.sheet.Delimited;
import imes.io.sheet.FormulaGuard;
import imes.model.Limits;
import imes.presentation.Value;
import imes.tables.Draft;
import imes.tables.Field;
import imes.tables.Level;
import imes.tables.Place;
import imes.text.InputException;
import imes.text.Numbers;
import imes.text.Words;
import imes.ui.workspace.Resolutions;
import imes.ui.workspace.Typing;
import imes.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Typing, clearing, filling, copying and pasting in an input table. Each is checked as a whole, and is one undo step. */
public final class GridEdits {
    private static final int MOST_FAULTS_COUNTED = 2_000;

    /** A longer menu, as of a whole catalogue, is slow to open and no help. */
    private static final int MOST_CHOICES = Limits.BASES + 1;

    private final GridViewModel grid;

    GridEdits(GridViewModel grid) {
        this.grid = grid;
    }

    /** Starts typing in the cursor's cell. The answer commits the text to that cell, wherever the cursor has gone since. */
    public Optional<Consumer<String>> begin() {
        Selection at = selection();
        if (!grid.isEditable(at.row(), at.column())) {
            if (at.row() < grid.rows().size() && grid.isBlank(grid.rows().get(at.row()))) {
                grid.workspace().say("A new row starts in its first column. Home goes there.");
            }
            return Optional.empty();
        }
        Optional<Place> row = row(at.row());
        GridColumn column = grid.columns().get(at.column());
        return Optional.of(text -> {
            int index = grid.columns().stream().map(GridColumn::id).toList().indexOf(column.id());
            if (index >= 0 && (row.isPresent() || !text.isBlank())) {
                apply(
                        row.isPresent()
                                ? "edit " + column.title().label().toLowerCase(Locale.ROOT)
                                : "add " + grid.table().noun(),
                        List.of(new TableChange.Line(row, Map.of(index, text))),
                        false);
            }
        });
    }

    /** The pick-list of the cursor's cell; empty if it has none. */
    public List<String> choices() {
        return choices(selection().row(), selection().column());
    }

    /** Whether the cursor shows a pick-list's arrow in this column, as judged by its first row. */
    boolean hasChoices(int column) {
        return !grid.rows().isEmpty() && !choices(0, column).isEmpty();
    }

    private List<String> choices(int row, int column) {
        List<String> names = grid.isEditable(row, column)
                ? new PickLists(grid.workspace().draft(), grid.table().level())
                        .of(grid.columns().get(column), grid.rows().get(row))
                : List.of();
        return names.size() > MOST_CHOICES ? List.of() : names;
    }

    /** Names stay, since rows are known by them. A shop's base is cleared if it is selected alone, and then means the depot. */
    public void clear() {
        Selection at = selection();
        boolean names = grid.columns().get(at.right()).kind() == GridColumn.Kind.NAME;
        boolean shopsBase = names && grid.table().level() == Level.SHOP && at.left() > 0;
        if (names && !shopsBase && row(at.top()).isPresent()) {
            grid.workspace().say("Delete does not clear a name. Type another one, or remove the row.");
        } else {
            apply("clear cells", selected((row, column) -> "", shopsBase), false);
        }
    }

    /** From the selection's top row or, if it is one row high, from the row above. */
    public void fillDown() {
        Selection at = selection();
        int source = at.top() == at.bottom() ? Math.max(0, at.top() - 1) : at.top();
        apply(
                "fill down",
                selected((row, column) -> grid.content(source, column).full(), true),
                false);
    }

    /** Whether the selection is small enough to handle without freezing the window. If not, the user is told. */
    public boolean isManageable() {
        Selection at = selection();
        boolean small = (long) (at.bottom() - at.top() + 1) * (at.right() - at.left() + 1) <= Limits.ROWS;
        if (!small) {
            grid.workspace()
                    .prompts()
                    .tell(
                            "That is too many cells",
                            "Select at most " + Words.count(Limits.ROWS, "cell")
                                    + ". To take everything to a spreadsheet, use Export > Inputs as a table.");
        }
        return small;
    }

    public String copy() {
        Selection at = selection();
        return CsvWriter.block(IntStream.rangeClosed(at.top(), at.bottom())
                .filter(row -> row(row).isPresent())
                .mapToObj(row -> IntStream.rangeClosed(at.left(), at.right())
                        .mapToObj(column -> {
                            GridColumn.Content content = grid.content(row, column);
                            return content.order() instanceof Value.Amount
                                    ? content.full()
                                    : FormulaGuard.guard(content.full());
                        })
                        .toList())
                .toList());
    }

    /** One value fills the selection. A block goes in by its headers or else from its top left, and may add rows if it names them. */
    public void paste(String text) {
        try {
            List<List<String>> block = Delimited.block(text);
            if (block.size() == 1
                    && block.get(0).size() == 1
                    && row(selection().top()).isPresent()) {
                apply("paste", selected((row, column) -> block.get(0).get(0), true), false);
            } else if (!block.isEmpty()) {
                List<GridColumn> all =
                        new GridColumns(grid.workspace(), true).of(grid.table().level());
                HeadedBlock.of(block, all)
                        .ifPresentOrElse(headed -> pasteByHeaders(headed, all), () -> pasteBlock(block));
            }
        } catch (InputException e) {
            grid.workspace().prompts().tell("Nothing was pasted", Words.capitalized(String.valueOf(e.getMessage())));
        }
    }

    /** A row that is named goes to the row of that name, or is added. Others go in from the cursor's row down. */
    private void pasteByHeaders(HeadedBlock block, List<GridColumn> columns) {
        List<Map<Integer, String>> texts =
                block.texts().stream().map(grid.table()::withFleetType).toList();
        int top = selection().top();
        if (!block.isNamed() && row(top + texts.size() - 1).isEmpty()) {
            throw new InputException(
                    "",
                    "the block has more rows than there are from the selected cell down. To add rows, paste their names too.");
        }
        texts.get(0)
                .keySet()
                .forEach(index -> checkShares(
                        texts.stream()
                                .map(row -> List.of(row.getOrDefault(index, "")))
                                .toList(),
                        0,
                        columns.get(index)));
        Set<Place> known = Set.copyOf(grid.table().find(""));
        List<TableChange.Line> lines = IntStream.range(0, texts.size())
                .mapToObj(i -> new TableChange.Line(block.isNamed() ? Optional.empty() : row(top + i), texts.get(i)))
                .toList();
        apply("paste", columns, lines, true).ifPresent(rows -> {
            long added = rows.stream().filter(row -> !known.contains(row)).count();
            Workspace workspace = grid.workspace();
            workspace.say(("Pasted " + Words.count(rows.size(), "row") + " by the headers, of which " + added
                            + (added == 1 ? " is" : " are") + " new. "
                            + workspace.message().getValue())
                    .strip());
        });
    }

    private void pasteBlock(List<List<String>> block) {
        Selection at = selection();
        int width = block.stream().mapToInt(List::size).max().orElseThrow();
        boolean adds = row(at.top() + block.size() - 1).isEmpty();
        boolean grows = grid.table().blank().isPresent() || grid.table().level() == Level.ROW;
        if (at.left() + width > grid.columns().size() || (adds && !(grows && at.left() == 0))) {
            throw new InputException(
                    "",
                    "a block of " + Words.count(block.size(), "row") + " and " + Words.count(width, "column")
                            + " does not fit from the selected cell. Select its top left cell, or copy less."
                            + (adds && grows && at.left() > 0 ? " To add rows, paste their names too." : ""));
        }
        IntStream.range(0, width)
                .forEach(column -> checkShares(block, column, grid.columns().get(at.left() + column)));
        List<TableChange.Line> lines = new ArrayList<>();
        for (int r = 0; r < block.size(); r++) {
            Map<Integer, String> texts = new TreeMap<>();
            for (String cell : block.get(r)) {
                texts.put(at.left() + texts.size(), cell);
            }
            lines.add(new TableChange.Line(row(at.top() + r), texts));
        }
        // The grid keeps a selection in its columns if the paste brings some in, or puts some out of use.
        grid.select(new Selection(at.top(), at.left() + width - 1, at.top(), at.left()));
        apply("paste", lines, true)
                .ifPresentOrElse(
                        rows -> {
                            // A named row joins its item, wherever that is in the table.
                            int top = Math.max(0, grid.rows().indexOf(rows.get(0)));
                            int together = (int) IntStream.range(
                                            0, Math.min(rows.size(), grid.rows().size() - top))
                                    .takeWhile(i -> grid.rows().get(top + i).equals(rows.get(i)))
                                    .count();
                            grid.select(new Selection(
                                    top + Math.max(0, together - 1),
                                    selection().right(),
                                    top,
                                    selection().left()));
                        },
                        () -> grid.select(at));
    }

    /** Each cell is read by itself, so 5 beside 1 would be 5% and 100%. */
    private static void checkShares(List<List<String>> block, int index, GridColumn column) {
        double[] bare = block.stream()
                .filter(row -> row.size() > index)
                .mapToDouble(row -> Typing.bare(row.get(index)))
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        if (bare.length > 1
                && bare[0] <= 1
                && bare[bare.length - 1] > 1
                && Field.ALL.stream()
                        .anyMatch(field -> field.id().equals(column.id())
                                && field.quantity().isShare())) {
            throw new InputException(
                    column.title().label(),
                    Numbers.brief(bare[bare.length - 1]) + " must be a percentage, so " + Numbers.brief(bare[0])
                            + " could be one or a fraction. Give the cells their percent sign.");
        }
    }

    private List<TableChange.Line> selected(BiFunction<Integer, Integer, String> text, boolean withNames) {
        Selection at = selection();
        return !isManageable()
                ? List.of()
                : IntStream.rangeClosed(at.top(), at.bottom())
                        .filter(row -> row(row).isPresent())
                        .mapToObj(row -> new TableChange.Line(
                                row(row),
                                IntStream.rangeClosed(at.left(), at.right())
                                        .boxed()
                                        .filter(column -> withNames
                                                || grid.columns().get(column).kind() != GridColumn.Kind.NAME)
                                        .collect(Collectors.toMap(
                                                column -> column,
                                                column -> text.apply(row, column),
                                                (a, b) -> b,
                                                TreeMap::new))))
                        .toList();
    }

    private Optional<List<Place>> apply(String step, List<TableChange.Line> lines, boolean namesPickRows) {
        return apply(step, grid.columns(), lines, namesPickRows);
    }

    /** The rows that the lines went to, or empty if nothing changed. */
    private Optional<List<Place>> apply(
            String step, List<GridColumn> columns, List<TableChange.Line> lines, boolean namesPickRows) {
        Workspace workspace = grid.workspace();
        Resolutions before = workspace.resolutions();
        String systems = workspace.draft().tables().systemsName();
        try {
            TableChange change = new TableChange(grid, columns, lines, namesPickRows);
            boolean shared = !change.draft().tables().equals(workspace.draft().tables());
            Draft earlier = workspace.draft();
            if (!workspace.edit(step, change.draft())) {
                return Optional.empty();
            }
            if (!earlier.equals(workspace.draft())) {
                workspace.document().madeInCells(change.firstCell());
            }
            List<GridColumn.Content> cells = IntStream.range(0, Math.min(lines.size(), MOST_FAULTS_COUNTED))
                    .boxed()
                    .flatMap(i -> lines.get(i).texts().keySet().stream()
                            .map(column -> columns.get(column)
                                    .content()
                                    .apply(change.targets().get(i))))
                    .toList();
            boolean idle = shared
                    && workspace.draft().horizon().isEmpty()
                    && !workspace.draft().items().isEmpty()
                    && lines.stream().allMatch(line -> line.row().isPresent())
                    && workspace.draft().tables().systemsName().equals(systems)
                    && workspace.resolutions().givesTheSameAs(before);
            String more =
                    grid.table().level() == Level.SUB_PART ? SubPartRows.consequences(earlier, workspace.draft()) : "";
            workspace.say((outcome(cells, idle) + more + TimeActions.newHorizon(earlier, workspace.draft())).strip());
            if (lines.size() == 1 && lines.get(0).texts().size() == 1 && !earlier.equals(workspace.draft())) {
                change.firstCell().ifPresent(workspace.document()::announce);
            }
            return Optional.of(change.targets());
        } catch (InputException e) {
            // A dialog may not open in the midst of a change of focus.
            workspace
                    .background()
                    .onWindow(() -> workspace
                            .prompts()
                            .tell("Nothing was changed", Words.capitalized(String.valueOf(e.getMessage()))));
            return Optional.empty();
        }
    }

    /** What to say of the cells that were changed; empty if all is well. */
    private static String outcome(List<GridColumn.Content> cells, boolean idle) {
        List<String> faults =
                cells.stream().flatMap(cell -> cell.fault().stream()).toList();
        if (!faults.isEmpty()) {
            return (faults.size() > 1 ? faults.size() + " cells are marked as bad. The first: " : "") + faults.get(0);
        }
        return cells.stream()
                .filter(cell -> cell.tone() == GridColumn.Tone.UNUSED)
                .map(GridColumn.Content::origin)
                .findFirst()
                .orElse(idle ? "That changes no plan: no part uses it, or nearer values override it." : "");
    }

    private Selection selection() {
        return grid.selection().getValue();
    }

    /** Empty for the blank row, and past the end. */
    private Optional<Place> row(int index) {
        return index < grid.rows().size()
                ? Optional.of(grid.rows().get(index)).filter(row -> !grid.isBlank(row))
                : Optional.empty();
    }
}
