package imes.ui.grid;

import imes.analysis.Site;
import imes.model.Entries;
import imes.model.ItemDraft;

/** One base of an item or, where {@code base} is {@link Site#DEPOT}, the item itself with its depot. */
public record GridRow(int item, int base) {

    Entries entries(ItemDraft draft) {
        return base == Site.DEPOT ? draft.entries() : draft.bases().get(base).entries();
    }

    ItemDraft withEntries(ItemDraft draft, Entries entries) {
        return base == Site.DEPOT
                ? draft.withEntries(entries)
                : draft.withBase(base, draft.bases().get(base).withEntries(entries));
    }
}
