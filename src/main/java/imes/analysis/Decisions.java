package imes.analysis;

import imes.result.ItemResult;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Place;
import java.util.Collection;

/** Writes the planner's decisions into the tables, as fixed levels, and takes them out again. */
public final class Decisions {
    private Decisions() {}

    /** Fixes every level of a plan, so that it is the one that is reported. */
    public static Draft adopt(Draft draft, Result plan) {
        DraftEditor editor = new DraftEditor(draft);
        for (ItemResult item : plan.planned().items()) {
            SiteResult.bases(item)
                    .forEach(site -> editor.change(
                            Place.row(site.itemName(), site.name()),
                            values -> values.with(Field.FIXED_SPARES, site.spares())));
            if (item.part().depot().holdsStock()) {
                editor.change(
                        Place.item(item.item().name()),
                        values -> values.with(
                                Field.DEPOT_FIXED_SPARES, SiteResult.depot(item).spares()));
            }
        }
        return editor.build();
    }

    /** Lets the plan choose every level of some items again. */
    public static Draft release(Draft draft, Collection<ItemDraft> items) {
        DraftEditor editor = new DraftEditor(draft);
        for (ItemDraft item : items) {
            if (item.values().states(Field.DEPOT_FIXED_SPARES)) {
                editor.change(Place.item(item.name()), values -> values.without(Field.DEPOT_FIXED_SPARES));
            }
            item.bases().stream()
                    .filter(row -> row.values().states(Field.FIXED_SPARES))
                    .forEach(row -> editor.change(
                            Place.row(item.name(), row.name()), values -> values.without(Field.FIXED_SPARES)));
        }
        return editor.build();
    }

    public static boolean anyIn(ItemDraft item) {
        return item.allValues()
                .anyMatch(values -> values.states(Field.FIXED_SPARES) || values.states(Field.DEPOT_FIXED_SPARES));
    }
}
