package imes.ui.grid;

import imes.tables.Draft;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.tables.Place;
import imes.tables.Renaming;
import imes.tables.TableRow;
import imes.tables.Validation;
import imes.text.InputException;
import imes.text.Months;
import imes.text.Words;
import imes.ui.workspace.Workspace;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The rows of one level's table: which there are, and how one is named, renamed and removed. */
record GridRows(Workspace workspace, Level level) {
    /** What a row is, in a command's name. */
    String noun() {
        return level.noun();
    }

    /** Whether the table is of the selected item alone. */
    boolean ofOneItem() {
        return (level == Level.ROW || level == Level.ITEM) && workspace.item().isPresent();
    }

    /** The last row, in which a new one is typed or pasted. One item's page has none. */
    Optional<Place> blank() {
        return level == Level.DEFAULTS || ofOneItem() ? Optional.empty() : Optional.of(Place.blank(level));
    }

    /** What stands in place of the rows where there are none. */
    String whenEmpty() {
        boolean subPart = workspace
                .item()
                .filter(item -> workspace.resolutions().resolver().breakdowns().isSubPart(item.name()))
                .isPresent();
        return subPart ? "No base repairs a part that this is inside, so only the depot stocks it." : "No rows";
    }

    /** What the first cell of the blank row shows. */
    String invitation() {
        return switch (level) {
            case ROW -> "Paste…";
            case FLEET_CHANGE -> "Type a base…";
            case SUB_PART -> "Choose a part, or paste…";
            default -> "New " + noun() + "…";
        };
    }

    /** {@code filter} is in lower case, and narrows the tables of all items. */
    List<Place> find(String filter) {
        Draft draft = workspace.draft();
        String wanted = ofOneItem() ? "" : filter;
        return (switch (level) {
                    case ROW ->
                        workspace.scope().stream()
                                .flatMap(item -> workspace.resolutions().later().sites(item).stream()
                                        .filter(row -> item.mentions(wanted)
                                                || row.base()
                                                        .toLowerCase(Locale.ROOT)
                                                        .contains(wanted)));
                    case ITEM ->
                        workspace.scope().stream()
                                .filter(item -> item.mentions(wanted))
                                .map(item -> Place.item(item.name()));
                    case SUB_PART ->
                        draft.rows(level).stream()
                                .map(TableRow::place)
                                .filter(row ->
                                        row.label().toLowerCase(Locale.ROOT).contains(wanted));
                    case BASE -> draft.tables().baseNames().stream().map(Place::base);
                    case DEFAULTS -> Stream.of(Place.DEFAULTS);
                    default -> draft.rows(level).stream().map(TableRow::place);
                })
                .toList();
    }

    /** In the order of the table's name columns. */
    List<String> names(Place row) {
        return level == Level.ROW && ofOneItem() ? List.of(row.base()) : row.names();
    }

    /** The inverse of {@link #names}. Throws if a name that is needed is missing. */
    Place place(List<String> names) {
        if (level == Level.SUB_PART && names.get(0).isEmpty()) {
            throw new InputException("", "the part is missing. Name the part that the sub-part is inside.");
        }
        if (names.get(0).isEmpty() || (level == Level.ROW && names.contains(""))) {
            throw new InputException(
                    "",
                    level == Level.ROW && !ofOneItem()
                            ? "a row needs the names of its part and its base. Paste both, or pick the part and add a base there."
                            : "the name is missing. Give the " + (level.page() == Level.FLEET ? "base" : noun())
                                    + " a name.");
        }
        if (level == Level.FLEET_CHANGE) {
            return Place.fleetChange(
                    names.get(0),
                    names.get(1),
                    Months.read(names.get(2))
                            .orElseThrow(() -> new InputException("", Months.notAllowed(names.get(2)))));
        }
        if (level == Level.ROW && ofOneItem()) {
            return Place.row(workspace.item().orElseThrow().name(), names.get(0));
        }
        return level == Level.SHOP && isDepot(names.get(1)) ? Place.shop(names.get(0), "") : new Place(level, names);
    }

    /** A pasted fleet that names only its base is the fleet which that base has. The texts are by column. */
    Map<Integer, String> withFleetType(Map<Integer, String> texts) {
        if (level != Level.FLEET || texts.containsKey(1)) {
            return texts;
        }
        String base = Words.name(texts.getOrDefault(0, ""));
        List<Place> fleets = find("").stream()
                .filter(fleet -> fleet.base().equalsIgnoreCase(base))
                .toList();
        if (fleets.size() > 1) {
            throw new InputException(
                    "", Words.quote(base) + " has several fleets. Add the column Type, to say which is meant.");
        }
        Map<Integer, String> completed = new TreeMap<>(texts);
        fleets.forEach(fleet -> completed.put(1, fleet.type()));
        return completed;
    }

    private boolean isDepot(String site) {
        return site.equalsIgnoreCase("depot") && !workspace.baseNames().contains(site);
    }

    String describe(Place row) {
        if (level == Level.ROW) {
            return row.base();
        }
        if (level == Level.SUB_PART) {
            return (row.subPart() + " in " + row.item()).strip();
        }
        return level == Level.FLEET && row.type().isEmpty() ? "at " + row.base() : row.label();
    }

    /** Why a second row of these names is refused. */
    String repeated(Place row) {
        if (level == Level.FLEET_CHANGE) {
            return Validation.TWO_CHANGES;
        }
        if (level != Level.SUB_PART) {
            return Words.quote(describe(row)) + " names an earlier " + noun() + " too. Give each its own name.";
        }
        return row.subPart().isEmpty()
                ? Words.quote(row.item()) + " already has a row with no sub-part. Name that sub-part first."
                : Words.quote(row.subPart()) + " is listed twice in " + Words.quote(row.item())
                        + ". Keep one row, with the sum of the two shares.";
    }

    /** The new name must be free. It carries through to every table that refers to the row. */
    Draft renamed(Draft draft, Place old, Place now) {
        if (level == Level.ROW && !old.item().equals(now.item())) {
            throw new InputException("", "a row cannot move to another part. Add a base to that part instead.");
        }
        if (level == Level.ROW && !draft.tables().fleetsAt(old.base()).isEmpty()) {
            throw new InputException("", old.base() + " is a base of all parts. Rename it under Bases.");
        }
        return Renaming.row(draft, old, now);
    }

    Draft without(Draft draft, Place row) {
        return level == Level.ROW
                ? draft.map(item -> item.name().equals(row.item()) ? withoutBase(item, row.base()) : item)
                : Renaming.without(draft, row);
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
