package imes.tables;

import static java.util.Objects.requireNonNull;

import imes.text.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What follows from a field's declaration. It stands apart so that {@link Field} reads as a list. */
public sealed interface FieldTraits permits Field {
    FieldDeclaration declared();

    default Field.Owner owner() {
        return declared().owner;
    }

    default boolean perBase() {
        return owner() == Field.Owner.BASE || owner() == Field.Owner.BASE_HISTORY;
    }

    /** Whether it tells of the past, for a part or for one of its bases. */
    default boolean isOfHistory() {
        return owner() == Field.Owner.HISTORY || owner() == Field.Owner.BASE_HISTORY;
    }

    /** Whether its cells hold a name, a date or a series, and never one number. */
    default boolean isText() {
        return isName() || quantity() == Quantity.DATE || quantity() == Quantity.SERIES;
    }

    /** Whether it belongs to a history by period. Such a field is a record of the past, which no flag, sweep or slider changes. */
    default boolean isOfPeriods() {
        return isOfHistory()
                && this != Field.HISTORY_REMOVALS
                && this != Field.HISTORY_HOURS
                && this != Field.HISTORY_MTBUR;
    }

    default boolean allowedAt(Level level) {
        return declared().tables.contains(level == Level.FLEET_CHANGE ? Level.FLEET : level);
    }

    /** Whether only a schedule reads it. */
    default boolean isOfTime() {
        return range() == Range.MONTH || range() == Range.SEASON || range() == Range.DUE;
    }

    /** The version of the scenario format that introduced it. */
    default int since() {
        return declared().since;
    }

    /** The base's field that a depot's mirrors. Any other field gives itself. */
    default Field atBase() {
        return requireNonNull(declared().atBase);
    }

    /** The depot's field that mirrors this one, if there is one. */
    default Optional<Field> atDepot() {
        return perBase() ? FieldDeclaration.find(Field.Owner.DEPOT, key()) : Optional.empty();
    }

    /** The field of the model that this one gives: itself, unless it is a planner's term for another. */
    default Field workedOut() {
        return requireNonNull(declared().workedOut);
    }

    /** The ways to state the same thing, itself among them. One place may use only one. */
    default List<Field> alternatives() {
        return requireNonNull(Field.ALTERNATIVES.get(workedOut()));
    }

    /** Whether it falls as the field that it gives rises, as a time does against a rate. */
    default boolean isInverse() {
        return this != workedOut() && quantity() != Quantity.SHARE_RATE && !isName();
    }

    /** Whether it holds a name, such as a shop's, and so no number. */
    default boolean isName() {
        return quantity() == Quantity.NAME;
    }

    /** The field that a shared shop states in its place; empty if a shop has no say in it. */
    default Optional<Field> inShop() {
        return atBase().allowedAt(Level.SHOP) ? Optional.of(atBase()) : Optional.empty();
    }

    /** Whether it says how much a system runs. */
    default boolean isUsage() {
        return this == Field.HOURS_RUN || this == Field.CYCLES_RUN;
    }

    /** Whether it is a fill rate to reach, at a base or in a class. */
    default boolean isTarget() {
        return this == Field.MIN_FILL_RATE || this == Field.GROUP_FILL_RATE;
    }

    /** Whether it counts the spares owned. */
    default boolean isStock() {
        return atBase() == Field.SPARES;
    }

    /** Whether it is the planner's decision on a level, and no fact. */
    default boolean isFixedLevel() {
        return atBase() == Field.FIXED_SPARES;
    }

    /** The name within its owner in a scenario file. */
    default String key() {
        return declared().key;
    }

    /** The name that is unique among all fields, as tables and flags use it: {@code depotChannels}. */
    default String id() {
        return declared().id;
    }

    default String label() {
        return declared().label;
    }

    /** Its meaning in a line, for tooltips, the glossary and the template. */
    default String help() {
        return declared().help;
    }

    /** As {@link FieldDeclaration#headers} takes them. */
    default String headers() {
        return declared().headers;
    }

    /** The label within a sentence. An abbreviation keeps its capitals. */
    default String noun() {
        return label().equals(label().toUpperCase(Locale.ROOT)) ? label() : label().toLowerCase(Locale.ROOT);
    }

    default Quantity quantity() {
        return declared().quantity;
    }

    default Range range() {
        return declared().range;
    }

    default FieldDefault whenAbsent() {
        return declared().whenAbsent;
    }

    /** A value as its cell shows it. */
    default String show(double value) {
        if (quantity().isWord()) {
            return editable(value);
        }
        if (quantity().isShare()) {
            return Numbers.target(value);
        }
        return range() == Range.MONEY ? Numbers.amount(value) : Numbers.brief(value);
    }

    /** A value with every digit, for editing. {@link CellText} reads it back unchanged. */
    default String editable(double value) {
        if (quantity() == Quantity.FLAG) {
            return value > 0 ? "yes" : "no";
        }
        if (quantity() == Quantity.CHOICE) {
            return range().choices().get((int) value);
        }
        return quantity().isShare() ? Numbers.unroundedPercent(value) : Numbers.unrounded(value);
    }
}
