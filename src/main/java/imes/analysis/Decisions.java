package imes.analysis;

import imes.result.ItemResult;
import imes.result.Result;
import imes.tables.Draft;
import imes.tables.DraftEditor;
import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Place;
import java.util.Collection;
import java.util.OptionalDouble;

/** Writes the planner's decisions into the tables, as fixed levels, and takes them out again. */
public final class Decisions {
    private Decisions() {}

    /** Fixes every level of a plan, so that it is the one that is reported. */
    public static Draft adopt(Draft draft, Result plan) {
        DraftEditor editor = new DraftEditor(draft);
        for (ItemResult item : plan.planned().items()) {
            SiteResult.supplied(item)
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
        return withoutBudget(editor.build());
    }

    /** The same for the plan of a budget, which the reasons and the report then name. */
    public static Draft adoptBudget(Draft draft, Result plan, double spend) {
        return adopt(draft, plan).change(Place.DEFAULTS, values -> values.with(Field.ADOPTED_BUDGET, spend));
    }

    /** What the budget spends that the fixed levels came from; empty if they came from none. */
    public static OptionalDouble adoptedBudget(Draft draft) {
        double spend = draft.tables()
                .defaults()
                .number(Field.ADOPTED_BUDGET, draft.info().timeUnit());
        return Double.isNaN(spend) || draft.items().stream().noneMatch(Decisions::anyIn)
                ? OptionalDouble.empty()
                : OptionalDouble.of(spend);
    }

    private static Draft withoutBudget(Draft draft) {
        return draft.tables().defaults().states(Field.ADOPTED_BUDGET)
                ? draft.change(Place.DEFAULTS, values -> values.without(Field.ADOPTED_BUDGET))
                : draft;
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
        return withoutBudget(editor.build());
    }

    public static boolean anyIn(ItemDraft item) {
        return item.allValues()
                .anyMatch(values -> values.states(Field.FIXED_SPARES) || values.states(Field.DEPOT_FIXED_SPARES));
    }
}
