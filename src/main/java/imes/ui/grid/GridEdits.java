package imes.ui.grid;

import imes.io.sheet.CsvWriter;
import imes.io.sheet.Delimited;
import imes.io.sheet.FormulaGuard;
import imes.model.Limits;
import imes.presentation.Value;
import imes.tables.BaseDraft;
import imes.tables.Draft;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.Validation;
import imes.text.Fault;
import imes.text.InputException;
import imes.text.Words;
import imes.ui.workspace.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Typing, clearing, filling, copying and pasting in an input table. Each is checked as a whole, and is one undo step. */
public final class GridEdits {
    private final GridViewModel grid;

    private record Edit(GridRow row, GridColumn column, String text) {}

    GridEdits(GridViewModel grid) {
        this.grid = grid;
    }

    /** Starts typing in the cursor's cell. The answer commits the text to that cell, wherever the cursor has gone since. */
    public Optional<Consumer<String>> begin() {
        Selection at = selection();
        if (rows().isEmpty() || grid.columns().get(at.column()).editor().isEmpty()) {
            return Optional.empty();
        }
        GridRow row = rows().get(at.row());
        GridColumn column = grid.columns().get(at.column());
        return Optional.of(text -> apply(
                "edit " + column.title().label().toLowerCase(Locale.ROOT), List.of(new Edit(row, column, text)), 0));
    }

    public void clear() {
        apply(
                "clear cells",
                selected((row, column) -> "").stream()
                        .filter(edit -> !isName(edit.column))
                        .toList(),
                0);
    }

    /** From the selection's top row or, if it is one row high, from the row above. */
    public void fillDown() {
        Selection at = selection();
        int source = at.top() == at.bottom() ? Math.max(0, at.top() - 1) : at.top();
        apply(
                "fill down",
                selected((row, column) -> grid.content(source, column).full()),
                0);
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
        return CsvWriter.block(IntStream.rangeClosed(at.top(), Math.min(at.bottom(), rows().size() - 1))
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

    /** One value fills the selection. A block goes in from its top left, and may add bases if it names them. */
    public void paste(String text) {
        try {
            List<List<String>> block = Delimited.block(text);
            if (block.size() == 1 && block.get(0).size() == 1) {
                apply("paste", selected((row, column) -> block.get(0).get(0)), 0);
            } else if (!block.isEmpty()) {
                pasteBlock(block);
            }
        } catch (InputException e) {
            grid.workspace().prompts().tell("Nothing was pasted", Words.capitalized(String.valueOf(e.getMessage())));
        }
    }

    private void pasteBlock(List<List<String>> block) {
        Selection at = selection();
        int width = block.stream().mapToInt(List::size).max().orElseThrow();
        int added = Math.max(0, at.top() + block.size() - rows().size());
        if (at.left() + width > grid.columns().size() || (added > 0 && !(grid.growsByPasting() && at.left() == 0))) {
            throw new InputException(
                    "",
                    "a block of " + Words.count(block.size(), "row") + " and " + Words.count(width, "column")
                            + " does not fit from the selected cell. Select its top left cell, or copy less. To add bases, paste their names too.");
        }
        List<Edit> edits = new ArrayList<>();
        for (int r = 0; r < block.size(); r++) {
            int index = at.top() + r;
            GridRow row = index < rows().size()
                    ? rows().get(index)
                    : new GridRow(grid.workspace().selection().get(), index);
            for (int c = 0; c < block.get(r).size(); c++) {
                edits.add(new Edit(
                        row, grid.columns().get(at.left() + c), block.get(r).get(c)));
            }
        }
        apply("paste", edits, added);
        grid.select(new Selection(at.top() + block.size() - 1, at.left() + width - 1, at.top(), at.left()));
    }

    private List<Edit> selected(BiFunction<Integer, Integer, String> text) {
        if (!isManageable()) {
            return List.of();
        }
        Selection at = selection();
        return IntStream.rangeClosed(at.top(), Math.min(at.bottom(), rows().size() - 1))
                .boxed()
                .flatMap(row -> IntStream.rangeClosed(at.left(), at.right())
                        .mapToObj(column ->
                                new Edit(rows().get(row), grid.columns().get(column), text.apply(row, column))))
                .toList();
    }

    private void apply(String step, List<Edit> edits, int addedBases) {
        Workspace workspace = grid.workspace();
        List<ItemDraft> items = new ArrayList<>(workspace.draft().items());
        if (addedBases > 0) {
            ItemDraft item = workspace.item().orElseThrow();
            items.set(
                    workspace.selection().get(),
                    item.withBases(Stream.concat(
                                    item.bases().stream(),
                                    Collections.nCopies(addedBases, new BaseDraft("", FieldValues.BLANK)).stream())
                            .toList()));
        }
        List<String> faults = new ArrayList<>();
        for (Edit edit : edits) {
            ItemDraft item = items.get(edit.row.item());
            if (edit.text.length() > Limits.TEXT_LENGTH) {
                workspace.say("Nothing was changed: a cell may hold at most "
                        + Words.count(Limits.TEXT_LENGTH, "character") + ".");
                return;
            }
            // Typing back what is shown must not round the value, nor solve the item again.
            if (edit.column.editor().isPresent()
                    && !edit.text.equals(
                            edit.column.content().apply(item, edit.row).full())) {
                ItemDraft typed = edit.column.editor().get().type(item, edit.row, edit.text);
                items.set(edit.row.item(), typed.equals(item) ? item : typed);
                edit.column.content().apply(typed, edit.row).fault().ifPresent(faults::add);
            }
        }
        Draft draft = workspace.draft().withItems(items);
        List<Fault> names =
                edits.stream().anyMatch(edit -> isName(edit.column)) ? Validation.nameFaults(draft) : List.of();
        if (!names.isEmpty()) {
            // A dialog may not open in the midst of a change of focus.
            workspace
                    .background()
                    .onWindow(() -> workspace
                            .prompts()
                            .tell(
                                    "Nothing was changed",
                                    Words.capitalized(names.get(0).advice())));
            return;
        }
        workspace.document().edit(step, old -> draft);
        workspace.say(
                faults.size() > 1
                        ? faults.size() + " cells are marked as bad. The first: " + faults.get(0)
                        : String.join("", faults));
    }

    private static boolean isName(GridColumn column) {
        return column.id().equals("item") || column.id().equals("base");
    }

    private Selection selection() {
        return grid.selection().getValue();
    }

    private List<GridRow> rows() {
        return grid.rows().getValue();
    }
}
