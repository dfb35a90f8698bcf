package imes.ui.grid;

import imes.tables.Draft;
import imes.tables.Fleet;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.PoolRow;
import imes.tables.Renaming;
import imes.tables.ResolvedRow;
import imes.tables.ShopRow;
import imes.text.InputException;
import imes.ui.workspace.Workspace;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The rows of one level's table: which there are, and how one is named, renamed and removed. */
record GridRows(Workspace workspace, Level level) {
    /** What a row is, in a command's name. */
    String noun() {
        return switch (level) {
            case ROW, BASE -> "base";
            case ITEM, FITMENT -> "part";
            case CLASS -> "class";
            case FLEET -> "fleet";
            case SHOP -> "shop";
            case POOL -> "pool";
            case DEFAULTS -> "defaults";
        };
    }

    /** Whether the table is of the selected item alone. */
    boolean ofOneItem() {
        return (level == Level.ROW || level == Level.ITEM) && workspace.item().isPresent();
    }

    /** The last row, in which a new one is typed or pasted. One item's page has none. */
    Optional<Place> blank() {
        return level == Level.DEFAULTS || ofOneItem() ? Optional.empty() : Optional.of(new Place(level, "", "", ""));
    }

    /** {@code filter} is in lower case, and narrows the tables of all items. */
    List<Place> find(String filter) {
        Draft draft = workspace.draft();
        String wanted = ofOneItem() ? "" : filter;
        return (switch (level) {
                    case ROW ->
                        workspace.scope().stream()
                                .flatMap(item -> workspace.resolutions().resolver().rows(item).stream()
                                        .filter(row -> item.mentions(wanted)
                                                || row.base()
                                                        .toLowerCase(Locale.ROOT)
                                                        .contains(wanted))
                                        .map(ResolvedRow::place));
                    case ITEM, FITMENT ->
                        workspace.scope().stream()
                                .filter(item -> item.mentions(wanted))
                                .map(item -> Place.item(item.name()));
                    case CLASS -> draft.tables().classes().stream().map(row -> Place.ofClass(row.name()));
                    case FLEET -> draft.tables().fleets().stream().map(Fleet::place);
                    case BASE -> draft.tables().baseNames().stream().map(Place::base);
                    case SHOP -> draft.tables().shops().stream().map(ShopRow::place);
                    case POOL -> draft.tables().pools().stream().map(PoolRow::place);
                    case DEFAULTS -> Stream.of(Place.DEFAULTS);
                })
                .toList();
    }

    /** In the order of the table's name columns. */
    List<String> names(Place row) {
        return switch (level) {
            case ROW -> ofOneItem() ? List.of(row.name()) : List.of(row.item(), row.name());
            case ITEM, FITMENT -> List.of(row.item());
            case CLASS, BASE, POOL -> List.of(row.name());
            case FLEET, SHOP -> List.of(row.name(), row.type());
            case DEFAULTS -> List.of();
        };
    }

    /** The inverse of {@link #names}. Throws if a name that is needed is missing. */
    Place place(List<String> names) {
        if (names.get(0).isEmpty() || (level == Level.ROW && names.contains(""))) {
            throw new InputException(
                    "",
                    level == Level.ROW && !ofOneItem()
                            ? "a row needs the names of its item and its base. Paste both, or pick the item and add a base there."
                            : "the name is missing. Give the " + (level == Level.FLEET ? "base" : noun()) + " a name.");
        }
        return switch (level) {
            case ROW ->
                ofOneItem()
                        ? Place.row(workspace.item().orElseThrow().name(), names.get(0))
                        : Place.row(names.get(0), names.get(1));
            case ITEM, FITMENT -> Place.item(names.get(0));
            case CLASS -> Place.ofClass(names.get(0));
            case FLEET -> Place.fleet(names.get(0), names.get(1));
            case BASE -> Place.base(names.get(0));
            case SHOP -> Place.shop(names.get(0), isDepot(names.get(1)) ? "" : names.get(1));
            case POOL -> Place.pool(names.get(0));
            case DEFAULTS -> Place.DEFAULTS;
        };
    }

    private boolean isDepot(String site) {
        return site.equalsIgnoreCase("depot") && !workspace.baseNames().contains(site);
    }

    String describe(Place row) {
        if (level == Level.SHOP && !row.type().isEmpty()) {
            return row.name() + " at " + row.type();
        }
        return level == Level.FLEET
                ? (row.type().isEmpty() ? "" : row.type() + " ") + "at " + row.name()
                : level == Level.ITEM ? row.item() : row.name();
    }

    /** The new name must be free. It carries through to every table that refers to the row. */
    Draft renamed(Draft draft, Place old, Place now) {
        return switch (level) {
            case ROW -> {
                if (!old.item().equals(now.item())
                        || !draft.tables().fleetsAt(old.name()).isEmpty()) {
                    throw new InputException(
                            "",
                            old.item().equals(now.item())
                                    ? old.name() + " is a base of all parts. Rename it under Bases."
                                    : "a row cannot move to another item. Add a base to that item instead.");
                }
                yield draft.map(item -> item.name().equals(old.item())
                        ? item.withBases(Renaming.renamed(item.bases(), old.name(), now.name()))
                        : item);
            }
            case ITEM, FITMENT -> draft.map(item -> item.name().equals(old.item()) ? item.withName(now.item()) : item);
            case CLASS -> Renaming.ofClass(draft, old.name(), now.name());
            case FLEET -> Renaming.fleet(draft, old, now);
            case SHOP -> Renaming.shop(draft, old, now);
            case POOL -> Renaming.pool(draft, old.name(), now.name());
            case BASE -> Renaming.base(draft, old.name(), now.name());
            case DEFAULTS -> draft;
        };
    }

    Draft without(Draft draft, Place row) {
        return switch (level) {
            case ROW -> draft.map(item -> item.name().equals(row.item()) ? withoutBase(item, row.name()) : item);
            case ITEM, FITMENT ->
                draft.withItems(draft.items().stream()
                        .filter(item -> !item.name().equals(row.item()))
                        .toList());
            case CLASS -> Renaming.withoutClass(draft, row.name());
            case FLEET -> Renaming.withoutFleet(draft, row);
            case SHOP -> Renaming.withoutShop(draft, row);
            case POOL -> Renaming.withoutPool(draft, row.name());
            case BASE -> Renaming.withoutBase(draft, row.name());
            case DEFAULTS -> draft;
        };
    }

    /** A row that only holds surplus goes altogether. */
    private ItemDraft withoutBase(ItemDraft item, String base) {
        boolean idle = !workspace.resolutions().resolver().row(item, base).runs();
        ItemDraft emptied = idle
                ? item.withBases(item.bases().stream()
                        .filter(row -> !row.name().equals(base))
                        .toList())
                : item;
        return Renaming.withoutBase(
                emptied, base, !workspace.draft().tables().fleetsAt(base).isEmpty());
    }
}
