package imes.ui.grid;

import imes.tables.Cell;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.Validation;
import imes.text.InputException;
import imes.text.Months;
import imes.text.Words;
import imes.ui.workspace.Workspace;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What leads from a part's last order date to its quantity. */
public record LastOrders(Workspace workspace) {
    /** A laptop's window shows this many of the Parts table's columns after the name, with room for those that a last order adds. */
    private static final int COLUMNS_IN_SIGHT = 8;

    /** Where so many columns come before the date that it could be out of sight, it moves up to stand after the price. */
    static List<GridColumn> inSight(List<GridColumn> columns) {
        List<String> ids = columns.stream().map(GridColumn::id).toList();
        int at = ids.indexOf(Field.LAST_ORDER.id());
        // The date brings these two, and must not move once it is typed.
        long before = ids.stream()
                .limit(Math.max(0, at))
                .filter(id -> !id.equals(Field.SCRAP_RATE.id()) && !id.equals(Field.LEAD_TIME.id()))
                .count();
        if (before <= COLUMNS_IN_SIGHT) {
            return columns;
        }
        List<GridColumn> moved = new ArrayList<>(columns);
        moved.add(Math.max(0, ids.indexOf(Field.UNIT_PRICE.id())) + 1, moved.remove(at));
        return moved;
    }

    /** A month with no year is the next of that name, which the cell then shows. Any other text stays as it is. */
    static String withYear(String text, YearMonth now) {
        return Months.named(text.strip().toLowerCase(Locale.ROOT))
                .map(now::withMonth)
                .map(month -> month.isBefore(now) ? month.plusYears(1) : month)
                .map(YearMonth::toString)
                .orElse(text);
    }

    /** Scrap has to be replaced, so a part with a scrap rate needs a lead time too. */
    public boolean lacksLeadTime(String part) {
        return workspace.draft().items().stream()
                .filter(item -> item.name().equals(part))
                .anyMatch(
                        item -> !workspace.resolutions().resolver().depot(item).isStated(Field.LEAD_TIME));
    }

    /** One step of history, with the texts read as their cells read them. {@code leadTime} is blank if the part has one. */
    public void setScrap(String part, String rate, String leadTime) {
        try {
            if (rate.isBlank()) {
                throw new InputException("", "type the share of the removals that are scrapped, such as 5%.");
            }
            if (leadTime.isBlank() && lacksLeadTime(part)) {
                throw new InputException(
                        "",
                        "scrapped units are replaced until the last order, so type the lead time too, such as 3 months.");
            }
            DraftEditor editor = new DraftEditor(workspace.draft());
            Map<String, String> texts = Map.of(Field.SCRAP_RATE.id(), rate, Field.LEAD_TIME.id(), leadTime);
            for (GridColumn column : new GridColumns(workspace, true).of(Level.ITEM)) {
                String text = texts.getOrDefault(column.id(), "");
                if (!text.isBlank()) {
                    column.editor().orElseThrow().type(editor, Place.item(part), text);
                }
            }
            Draft changed = editor.build();
            requireRead(changed, part);
            if (workspace.edit("set the scrap rate", changed)) {
                workspace.say("The scrap rate of " + part + " is set. You can change it in the part's table.");
            }
        } catch (InputException e) {
            workspace.prompts().tell("Nothing was changed", Words.capitalized(String.valueOf(e.getMessage())));
        }
    }

    private static void requireRead(Draft draft, String part) {
        for (ItemDraft item : draft.items()) {
            for (Field field :
                    item.name().equals(part) ? List.of(Field.SCRAP_RATE, Field.LEAD_TIME) : List.<Field>of()) {
                if (item.values().get(field).orElse(Cell.MISSING) instanceof Cell.Rejected rejected) {
                    throw new InputException(field.label(), Validation.notAllowed(field, rejected.text()));
                }
            }
        }
    }
}
