package imes.ui.grid;

import imes.analysis.Site;
import imes.tables.FieldValues;
import imes.tables.ItemDraft;

/** One base of an item or, where {@code base} is {@link Site#DEPOT}, the item itself with its depot. */
public record GridRow(int item, int base) {

    FieldValues entries(ItemDraft draft) {
        return base == Site.DEPOT ? draft.entries() : draft.bases().get(base).entries();
    }

    ItemDraft withEntries(ItemDraft draft, FieldValues entries) {
        return base == Site.DEPOT
                ? draft.withEntries(entries)
                : draft.withBase(base, draft.bases().get(base).withEntries(entries));
    }
}
