package imes.io.importer.columns;

import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.SheetPurpose;
import imes.io.importer.vocabulary.BreakdownLevels;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.HeaderWords;
import imes.io.sheet.SheetCell;
import imes.tables.Field;
import imes.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The headers that name a base's supplier or a part's place in a breakdown. Most mean something else in other lists. */
public final class NetworkHeaders {
    private static final String NUMBER = "(?: (?:part|item|material))?(?: (?:number|no|pn|p n|id|name))?";
    private static final String CHILD = "(?:sub ?part|child|sub ?assembly|sub ?component|sru)" + NUMBER;
    private static final String PARENT = "parent(?: assembly)?" + NUMBER;
    private static final String ASSEMBLY =
            "(?:nha|next higher assembly|next higher assy|assembly|assy|lru|used on|part of)" + NUMBER;
    private static final String LEVEL =
            "(?:(?:bom|explosion|structure|indenture|indent) )?(?:level|lvl)|indenture(?: code)?|indent|outline(?: number| level)?";
    private static final String SHARE = "(?:share|fraction|probability|replacement (?:share|factor|rate)|cause share)"
            + "(?: of (?:parent )?repairs)?(?: percent| pct)?";
    private static final String HUB =
            "hub|parent|resupplied (?:by|from)|(?:supplying|supply|parent|supplier) (?:base|site|station|hub)";

    private static final ColumnRole SUPPLIER = ColumnRole.of(Field.SUPPLIER);
    private static final ColumnRole SUB_PART_SHARE = ColumnRole.of(Field.SUB_PART_SHARE);

    private final ColumnGuesses guesses;

    private NetworkHeaders(ColumnGuesses guesses) {
        this.guesses = guesses;
    }

    static void match(ColumnGuesses guesses, SheetPurpose purpose) {
        NetworkHeaders headers = new NetworkHeaders(guesses);
        headers.readSupplier();
        if (purpose == SheetPurpose.VALUES && !guesses.has(ColumnRole.BASE::equals)) {
            headers.readChildAndParent();
            headers.readParentOrLevel();
        } else {
            headers.forget(ColumnRole::placesInBreakdown);
        }
        if (guesses.has(ColumnRole::placesInBreakdown)) {
            headers.readShareAndQuantity();
        } else {
            headers.forget(SUB_PART_SHARE::equals);
        }
    }

    /** Whether a column of parts is the child's in a list whose every row has a parent and a child. */
    public static boolean namesChild(String header) {
        return new HeaderWords(header).words().matches(CHILD);
    }

    /** Among parts a supplier is a vendor, except in our own flat export. */
    private void readSupplier() {
        boolean ofBases = guesses.has(ColumnRole.BASE::equals) && !guesses.has(ColumnRole.ITEM::equals);
        boolean exported = guesses.has(ColumnRole.TIME_UNIT::equals) && guesses.has(ColumnRole.SCENARIO_NOTES::equals);
        if (!ofBases && !exported) {
            forget(SUPPLIER::equals);
        } else if (ofBases && !guesses.has(SUPPLIER::equals)) {
            unknown(HUB).ifPresent(column -> guesses.set(column, ColumnRule.of(SUPPLIER)));
        }
    }

    /** Each row then describes the child. Figures between the two names would be the parent's, so such a list is left alone. */
    private void readChildAndParent() {
        Optional<ListColumn> child = unknown(CHILD);
        Optional<ListColumn> parent = find(ColumnRole.PARENT::equals)
                .or(() -> unknown(PARENT + "|" + ASSEMBLY))
                .or(() -> find(ColumnRole.ITEM::equals).filter(column -> !guesses.isSettled(column)));
        if (child.isEmpty() || parent.isEmpty() || !namesParts(child.get())) {
            return;
        }
        boolean otherwise = guesses.all().stream()
                .anyMatch(column -> column.role().equals(ColumnRole.ITEM)
                        ? !column.equals(parent.get())
                        : column.role().term().isPresent()
                                && column.index() > parent.get().index()
                                && column.index() < child.get().index());
        if (!otherwise) {
            guesses.set(parent.get(), ColumnRule.of(ColumnRole.PARENT));
            guesses.set(child.get(), ColumnRule.of(ColumnRole.ITEM));
        }
    }

    /** "SRU" may head a column of yes and no. */
    private boolean namesParts(ListColumn column) {
        List<String> texts = texts(column);
        return texts.isEmpty() || !texts.stream().allMatch(text -> text.matches("(?i)y|n|x|yes|no|true|false|0|1|-"));
    }

    private void readParentOrLevel() {
        Optional<ListColumn> parts = find(ColumnRole.ITEM::equals);
        if (parts.isEmpty()) {
            forget(ColumnRole::placesInBreakdown);
            return;
        }
        if (guesses.has(ColumnRole::placesInBreakdown)) {
            return;
        }
        Optional<ListColumn> parent = unknown(PARENT)
                .or(() -> unknown(ASSEMBLY).filter(column -> overlap(column, parts.get())))
                .filter(column -> overlap(column, parts.get()) || !countsUnits());
        Optional<ListColumn> level = unknown(LEVEL).filter(column -> BreakdownLevels.fit(texts(column)));
        if (parent.isPresent()) {
            take(parent.get(), ColumnRole.PARENT, "the part that each row's part is inside");
        } else {
            level.ifPresent(this::readLevel);
        }
    }

    private void readLevel(ListColumn column) {
        if (!new Indentation(guesses, column).isDoubtful()) {
            take(column, ColumnRole.LEVEL, "the levels of an indented breakdown");
            return;
        }
        guesses.settle(column, ColumnRule.SKIP);
        guesses.findings()
                .notice("Skipped " + column.place()
                        + ", since parts of a lower level cost more or are removed more often than those above them. If it does show which parts are inside which, say so (--column \""
                        + column.header() + "=" + ColumnRole.LEVEL.id() + "\").");
    }

    /** Rows of stock, of units running or of rates are often told apart by a parent that is no part. */
    private boolean countsUnits() {
        return guesses.has(role -> role.isStock() || role.fills(Field.OPERATING) || role.fills(Field.FAILURE_RATE));
    }

    private void take(ListColumn column, ColumnRole role, String meaning) {
        guesses.set(column, ColumnRule.of(role));
        guesses.findings()
                .notice("Took " + column.place() + " as " + meaning
                        + ". To plan every row as a part that is fitted directly, skip the column (--column \""
                        + column.header() + "=skip\").");
    }

    private void readShareAndQuantity() {
        if (!guesses.has(SUB_PART_SHARE::equals)) {
            unknown(SHARE).ifPresent(column -> guesses.set(column, ColumnRule.of(SUB_PART_SHARE)));
        }
        if (!guesses.has(role -> role.is(Field.PER_SYSTEM))) {
            guesses.unknown().stream()
                    .filter(column -> Clues.mentions(
                            column.header(),
                            "^(?:component |comp )?(?:qty|quantity|units)(?: per(?: (?:parent|unit|assy|nha))?)?$"))
                    .findFirst()
                    .ifPresent(column -> guesses.set(column, ColumnRule.of(ColumnRole.of(Field.PER_SYSTEM))));
        }
    }

    /** The columns become unknown again, unless the user has said what they mean. */
    private void forget(Predicate<ColumnRole> role) {
        guesses.all().stream()
                .filter(column -> role.test(column.role()) && !guesses.isSettled(column))
                .forEach(column -> guesses.set(column, ColumnRule.SKIP));
    }

    private boolean overlap(ListColumn column, ListColumn parts) {
        Set<String> names = texts(parts).stream().map(Words::bare).collect(Collectors.toSet());
        return texts(column).stream().map(Words::bare).anyMatch(names::contains);
    }

    private List<String> texts(ListColumn column) {
        return guesses.sample(column).stream().map(SheetCell::shown).toList();
    }

    private Optional<ListColumn> find(Predicate<ColumnRole> role) {
        return guesses.all().stream().filter(column -> role.test(column.role())).findFirst();
    }

    private Optional<ListColumn> unknown(String words) {
        return guesses.unknown().stream()
                .filter(column -> new HeaderWords(column.header()).words().matches(words))
                .findFirst();
    }
}
