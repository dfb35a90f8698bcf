package imes.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Changes to who supplies a base, and to the rows of Sub-parts. */
public final class NetworkEdits {
    private NetworkEdits() {}

    /**
     * Gives a hub's bases another supplier, with an empty name for the depot. If that is one of those bases, it takes the
     * hub's place.
     */
    public static Draft handedOver(Draft draft, String hub, String successor) {
        String above = new SupplyTree(draft.tables()).supplier(hub);
        return withSuppliers(
                draft,
                row -> supplierOf(row).equals(hub)
                        ? suppliedBy(row, row.name().equals(successor) ? above : successor)
                        : row);
    }

    /**
     * Spells each supplier and sub-part as its own table does, where the two differ only in letter case. A supplier that
     * names the depot is left empty.
     */
    public static Draft respelled(Draft draft) {
        List<String> bases = draft.tables().baseNames();
        UnaryOperator<String> base = speller(bases);
        Draft supplied = withSuppliers(draft, row -> {
            Cell stated = row.values().get(Field.SUPPLIER).orElseThrow();
            if (!(stated instanceof Cell.Name)) {
                return stated instanceof Cell.None ? suppliedBy(row, "") : row;
            }
            String name = base.apply(supplierOf(row));
            return suppliedBy(row, SupplyTree.namesTheDepot(name) && !bases.contains(name) ? "" : name);
        });
        return draft.hasSubParts()
                ? withSubPartNames(
                        supplied,
                        speller(draft.items().stream().map(ItemDraft::name).toList()))
                : supplied;
    }

    /** Removes parts, and the rows of Sub-parts that name them. */
    public static Draft withoutParts(Draft draft, Set<String> names) {
        return draft.withItems(draft.items().stream()
                .filter(item -> !names.contains(item.name()))
                .map(item -> withoutSubParts(item, names))
                .toList());
    }

    /** The parts that are sub-parts in the first draft, and inside no part in the second. */
    public static List<String> freed(Draft before, Draft after) {
        Breakdowns earlier = new Breakdowns(before);
        Breakdowns now = new Breakdowns(after);
        return after.items().stream()
                .map(ItemDraft::name)
                .filter(name -> earlier.isSubPart(name) && !now.isSubPart(name))
                .toList();
    }

    static Draft withoutRow(Draft draft, Place row) {
        return draft.map(item -> item.name().equals(row.item()) ? withoutSubParts(item, Set.of(row.subPart())) : item);
    }

    /** A row keeps its share, and its place among its part's rows if it stays with that part. */
    static Draft withRowMoved(Draft draft, Place old, Place now) {
        if (old.item().equals(now.item())) {
            return draft.map(item -> item.name().equals(old.item())
                    ? withSubPartNames(item, name -> name.equals(old.subPart()) ? now.subPart() : name)
                    : item);
        }
        FieldValues share = new DraftEditor(draft).values(old);
        return withoutRow(draft, old).change(now, none -> share);
    }

    static Draft withSupplierRenamed(Draft draft, String old, String name) {
        return withSuppliers(draft, row -> supplierOf(row).equals(old) ? suppliedBy(row, name) : row);
    }

    static Draft withSubPartNames(Draft draft, UnaryOperator<String> change) {
        return draft.map(item -> withSubPartNames(item, change));
    }

    private static ItemDraft withSubPartNames(ItemDraft item, UnaryOperator<String> change) {
        List<NamedRow> rows = item.subParts().stream()
                .map(row -> row.withName(change.apply(row.name())))
                .toList();
        return rows.equals(item.subParts()) ? item : item.withSubParts(rows);
    }

    private static ItemDraft withoutSubParts(ItemDraft item, Set<String> names) {
        List<NamedRow> rows = item.subParts().stream()
                .filter(row -> !names.contains(row.name()))
                .toList();
        return rows.size() == item.subParts().size() ? item : item.withSubParts(rows);
    }

    private static Draft withSuppliers(Draft draft, UnaryOperator<TableRow> change) {
        return draft.withTables(SharedTables.of(
                draft.tables().rows().map(row -> row.values().states(Field.SUPPLIER) ? change.apply(row) : row)));
    }

    private static String supplierOf(TableRow base) {
        return SupplyTree.stated(base.values()).orElse("");
    }

    private static TableRow suppliedBy(TableRow base, String supplier) {
        return base.withValues(
                supplier.isEmpty()
                        ? base.values().without(Field.SUPPLIER)
                        : base.values().with(Field.SUPPLIER, new Cell.Name(supplier)));
    }

    /** A name that could be either of two is left as it is. */
    private static UnaryOperator<String> speller(List<String> known) {
        Map<String, Optional<String>> byLetters = new HashMap<>();
        known.forEach(name ->
                byLetters.merge(name.toLowerCase(Locale.ROOT), Optional.of(name), (one, other) -> Optional.empty()));
        return name -> byLetters
                .getOrDefault(name.toLowerCase(Locale.ROOT), Optional.empty())
                .orElse(name);
    }
}
