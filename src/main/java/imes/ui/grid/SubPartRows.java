package imes.ui.grid;

import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.NetworkEdits;
import imes.tables.Place;
import imes.text.InputException;
import imes.text.Words;
import imes.ui.support.ColumnTitle;
import imes.ui.workspace.Workspace;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What sets the Sub-parts table apart: a new name adds a part, and the part's own figures stand beside its share. */
public final class SubPartRows {
    private static final List<Field> NEEDED = List.of(Field.UNIT_PRICE, Field.DEPOT_TURNAROUND);
    private static final List<Field> OFFERED = List.of(
            Field.UNIT_PRICE,
            Field.DEPOT_TURNAROUND,
            Field.DEPOT_REPAIR_TIME,
            Field.SCRAP_RATE,
            Field.LEAD_TIME,
            Field.BASE_REPAIR_SHARE,
            Field.DEPOT_SPARES);

    private SubPartRows() {}

    /** The sub-part's fields from Parts, so that one paste gives all that a plan needs. */
    static List<Field> figures(Workspace workspace, boolean all) {
        Set<Field> stated = FieldValues.fieldsOf(workspace.draft().items().stream()
                .filter(item -> workspace.resolutions().resolver().breakdowns().isSubPart(item.name()))
                .map(ItemDraft::values));
        return OFFERED.stream()
                .filter(field -> all || NEEDED.contains(field) || stated.contains(field))
                .toList();
    }

    /** A column of Parts, showing each row's sub-part. */
    static GridColumn ofSubPart(GridColumn ofParts) {
        ColumnTitle title = ofParts.title();
        return new GridColumn(
                ofParts.id(),
                new ColumnTitle(
                        title.label(),
                        title.unit(),
                        title.help() + " This is the sub-part's own value, as under Parts.",
                        title.numeric()),
                ofParts.kind(),
                row -> ofParts.content().apply(Place.item(row.subPart())),
                Optional.of((tables, row, text) -> {
                    if (!row.subPart().isEmpty()) {
                        ofParts.editor().orElseThrow().type(tables, Place.item(row.subPart()), text);
                    } else if (!text.isBlank()) {
                        throw new InputException("", "this row has no sub-part yet. Name the sub-part first.");
                    }
                }));
    }

    /** Adds the sub-parts that are new. A parent must be a part already, or one of those. */
    static void addParts(Draft before, DraftEditor tables, List<Place> rows) {
        List<String> parts = before.items().stream().map(ItemDraft::name).toList();
        Set<String> known = new HashSet<>(parts);
        for (Place row : rows) {
            if (row.level() == Level.SUB_PART && !row.subPart().isEmpty() && known.add(row.subPart())) {
                tables.add(Place.item(row.subPart()));
            }
        }
        for (Place row : rows) {
            if (!known.contains(row.item())) {
                throw new InputException(
                        "",
                        "there is no part " + Words.quote(row.item()) + ". "
                                + Words.suggestion(row.item(), parts)
                                + "Correct the name, or add the part under Parts first.");
            }
        }
    }

    /** Sentences on the parts that a change has added or has left inside no other, each with a space before it. */
    public static String consequences(Draft before, Draft after) {
        List<String> freed = NetworkEdits.freed(before, after);
        List<String> added = after.items().stream()
                .skip(before.items().size())
                .map(ItemDraft::name)
                .toList();
        String text = added.isEmpty() ? "" : " Added " + Words.list(added, 4) + " to Parts.";
        if (freed.isEmpty()) {
            return text;
        }
        return text + " " + Words.list(freed, 4)
                + (freed.size() == 1
                        ? " is now inside no part. Give it an MTBUR, or remove it under Parts."
                        : " are now inside no part. Give each an MTBUR, or remove it under Parts.");
    }
}
