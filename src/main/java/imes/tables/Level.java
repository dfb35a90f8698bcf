package imes.tables;

import imes.model.Limits;
import java.util.List;
import java.util.stream.Stream;

/**
 * The tables. Files, the workbook, validation and the editor all read these declarations. Those from {@link #ROW} to
 * {@link #DEFAULTS} pass their values on, nearest first, and the nearest that states a value wins.
 */
@SuppressWarnings("ImmutableEnumChecker") // It holds records and unmodifiable lists.
public enum Level {
    /** One item at one base. */
    ROW(
            "Stock",
            new InFile("bases", "base", Limits.BASES, 1),
            "Each part at each base: spares owned, and any override.",
            Key.ITEM.column("Part", "The part of this row."),
            Key.BASE.column("Base", "The same name in two parts is the same base.")),
    ITEM(
            "Parts",
            new InFile("items", "item", Limits.ITEMS, 1),
            "A part is stocked at every base whose fleet has it fitted.",
            Key.ITEM.column("Part", "A part number or name.")),
    CLASS(
            "Classes",
            new InFile("classes", "class", Limits.CLASSES, 2),
            "A class's values come before the bases' and the defaults.",
            Key.CLASS.column("Class", "Parts that share targets or costs, such as an essentiality.")),
    FLEET(
            "Fleets",
            new InFile("fleets", "fleet", Limits.FLEETS, 2),
            "A row for each type at each base.",
            Key.BASE.column("Base", "The fleet's base."),
            Key.TYPE.column("Type", "The type of aircraft, ship or machine. One type needs no name.")),
    BASE(
            "Bases",
            new InFile("bases", "base", Limits.BASES, 2),
            "Grey values are inherited. Type to override; Delete restores.",
            Key.BASE.column("Base", "A site that runs systems or owns spares.")),
    DEFAULTS(
            "Defaults",
            new InFile("defaults", "defaults", 1, 2),
            "These apply wherever no other table states a value."),
    FITMENT(
            "Fitted to",
            new InFile("fittedTo", "type", Limits.FLEETS, 2),
            "The units of a part on one system of each type.",
            Key.ITEM.column("Part", "The part of this row."),
            Key.TYPE.column("System type", "A type that it is fitted to.")),
    SHOP(
            "Shops",
            new InFile("shops", "shop", Limits.SHOPS, 2),
            "A part names its shop under Parts, and gives a repair time.",
            Key.SHOP.column("Shop", "A repair shop whose benches all its parts share."),
            Key.BASE.column("Base", "The shop's base, or the depot.")),
    POOL(
            "Pools",
            new InFile("pools", "pool", Limits.POOLS, 2),
            "A base with an empty shelf borrows from its pool.",
            Key.POOL.column("Pool", "Bases that lend one another spares.")),
    SUB_PART(
            "Sub-parts",
            new InFile("subParts", "subPart", Limits.FAMILY, 3),
            "Each row names a part, a sub-part inside it, and the share of its repairs that need that sub-part.",
            Key.ITEM.column("Part", "The part that is repaired by replacing the sub-part."),
            Key.SUB_PART.column("Sub-part", "A part with no removal rate of its own. A new name adds it to Parts.")),
    /** In a file, the rows of Fleets that have a month. They are a table of their own, so that whatever reads Fleets sees today. */
    FLEET_CHANGE(
            "Fleet changes",
            new InFile("fleets", "fleet change", Limits.FLEETS, 3),
            "From its month on, a row's values replace the fleet's. Grey values carry on from before.",
            Key.BASE.column("Base", "The fleet's base."),
            Key.TYPE.column("Type", "The type that changes, or a new one."),
            Key.FROM.column("From", "The month from which the row holds, such as Mar 2027."));

    /** The tables that all items share, in a scenario file's order. */
    public static final List<Level> SHARED = startingWith(DEFAULTS, BASE, FLEET, FLEET_CHANGE).stream()
            .filter(Level::isShared)
            .toList();

    /** The tables that the window has a page for. */
    public static final List<Level> PAGES = startingWith(BASE, FLEET, ITEM).stream()
            .filter(level -> level.page() == level)
            .toList();

    /**
     * A table's place in a scenario file: at the top if it is shared or is Parts, and otherwise within its item.
     *
     * @param row what one row is called
     * @param limit the most rows
     * @param since the version of the format that introduced it
     */
    public record InFile(String key, String row, int limit, int since) {
        /** A row's own name stands as "name", and a name that refers to another table under its key. */
        public String keyOf(Key name) {
            return name.id().equals(row) ? "name" : name.id();
        }
    }

    private final String title;
    private final InFile inFile;
    private final String hint;
    private final List<Key.Column> columns;
    private final List<Key> keys;

    Level(String title, InFile inFile, String hint, Key.Column... columns) {
        this.title = title;
        this.inFile = inFile;
        this.hint = hint;
        this.columns = List.of(columns);
        keys = Stream.of(columns).map(Key.Column::key).toList();
    }

    /** These tables, and then all others. */
    public static List<Level> startingWith(Level... first) {
        return Stream.concat(Stream.of(first), Stream.of(values())).distinct().toList();
    }

    /** In the window and in a workbook. */
    public String title() {
        return title;
    }

    public InFile inFile() {
        return inFile;
    }

    /** What messages call one row. */
    public String noun() {
        return switch (this) {
            case ITEM -> Key.ITEM.noun();
            case SUB_PART -> Key.SUB_PART.noun();
            default -> inFile.row();
        };
    }

    /** A line of help for its page. */
    public String hint() {
        return hint;
    }

    /** The columns that name a row. The first name is always needed. */
    public List<Key.Column> keyColumns() {
        return columns;
    }

    public List<Key> keys() {
        return keys;
    }

    /** The table whose page shows its rows. */
    public Level page() {
        if (this == FITMENT) {
            return ITEM;
        }
        return this == FLEET_CHANGE ? FLEET : this;
    }

    /** The fields that it can state. */
    public List<Field> fields() {
        return Field.ALL.stream().filter(field -> field.allowedAt(this)).toList();
    }

    /** Whether its rows belong to no item. */
    public boolean isShared() {
        return !keys.contains(Key.ITEM);
    }

    /** Whether items inherit what it states. */
    public boolean isInherited() {
        return compareTo(DEFAULTS) <= 0;
    }

    /** Whether each row has a list of bases. */
    public boolean listsBases() {
        return this == POOL;
    }
}
