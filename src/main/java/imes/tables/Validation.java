package imes.tables;

import imes.model.CalendarUnit;
import imes.model.Limits;
import imes.text.Fault;
import imes.text.InputException;
import imes.text.NumberText;
import imes.text.Numbers;
import imes.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The rules for what the tables state. Files and the editor report the same faults in the same words. */
public final class Validation {
    /** A leap year or a long month holds a little more than the mean one. */
    public static final double LONGEST_PERIOD = 1.02;

    /** The cause and remedy for a second row of one fleet and month. */
    public static final String TWO_CHANGES =
            "this fleet has two rows for one month. Put the values in one row, or correct a month.";

    /** A higher yearly holding rate is a percentage that lacks its sign. */
    private static final double HIGHEST_HOLDING_RATE = 2;

    private Validation() {}

    static List<CellFault> faults(SharedTables tables, CalendarUnit unit) {
        List<CellFault> faults = new ArrayList<>();
        List<String> bases = tables.bases().stream().map(TableRow::name).toList();
        tables.rows().forEach(row -> check(row.place(), row.values(), unit, faults));
        for (TableRow fleet : tables.fleets()) {
            if (!fleet.values().states(Field.SYSTEMS)) {
                faults.add(CellFault.missing(fleet.place(), Field.SYSTEMS, "", ""));
            }
            if (!bases.isEmpty() && !bases.contains(fleet.base())) {
                faults.add(CellFault.of(fleet.place(), unknown("base", fleet.base(), bases)));
            }
        }
        return faults;
    }

    static List<CellFault> faults(ItemDraft item, SharedTables tables, CalendarUnit unit) {
        List<CellFault> faults = new ArrayList<>();
        check(Place.item(item.name()), item.values(), unit, faults);
        if (!item.className().isEmpty()
                && !tables.classes().isEmpty()
                && tables.row(Place.ofClass(item.className())).isEmpty()) {
            faults.add(CellFault.of(
                    Place.item(item.name()),
                    unknown(
                            "class",
                            item.className(),
                            tables.classes().stream().map(TableRow::name).toList())));
        }
        for (NamedRow type : item.fittedTo()) {
            Place place = Place.fitment(item.name(), type.name());
            check(place, type.values(), unit, faults);
            if (tables.fleetsAndChanges().noneMatch(fleet -> fleet.type().equals(type.name()))) {
                faults.add(CellFault.of(place, Field.UNITS_FITTED, unknown("type", type.name(), tables.types())));
            }
        }
        item.bases().forEach(row -> check(Place.row(item.name(), row.name()), row.values(), unit, faults));
        item.rows(Level.SUB_PART).forEach(row -> check(row.place(), row.values(), unit, faults));
        faults.addAll(new HistoryReading(item).faults());
        return faults;
    }

    /** A row at a site that no table knows holds surplus, unless its name is nearly that of a base. */
    static List<CellFault> misspelling(Place row, List<String> bases) {
        return bases.stream()
                .filter(base -> Words.bare(base).equals(Words.bare(row.name())))
                .limit(1)
                .map(base -> CellFault.of(row, unknown("base", row.name(), List.of(base))))
                .toList();
    }

    private static void check(Place place, FieldValues values, CalendarUnit unit, List<CellFault> faults) {
        for (Field field : values.fields()) {
            Optional<String> rejected = values.rejected(field);
            double number = values.number(field, unit);
            if (rejected.isPresent()) {
                faults.add(
                        rejected.get().isEmpty()
                                ? CellFault.missing(place, field, "", "")
                                : CellFault.of(place, field, notAllowed(field, rejected.get())));
            } else if (values.statedAlternative(field) != field) {
                faults.add(CellFault.of(
                        place,
                        field,
                        "it says the same as " + values.statedAlternative(field).key()
                                + ", which stands here too. Keep one of the two."));
            } else if (field == Field.HOURS_RUN && number > unit.in(CalendarUnit.HOUR) * LONGEST_PERIOD) {
                faults.add(CellFault.of(
                        place,
                        field,
                        NumberText.plain(number) + " is more hours than a " + unit.key()
                                + " has. Enter the hours of one system, not of the fleet."));
            } else if (field.quantity() == Quantity.SHARE_RATE
                    && number * CalendarUnit.YEAR.in(unit) > HIGHEST_HOLDING_RATE) {
                faults.add(CellFault.of(
                        place,
                        field,
                        "it comes to " + Numbers.target(number * CalendarUnit.YEAR.in(unit))
                                + " of the price a year. Enter a share for one " + unit.key()
                                + ", such as 0.2 or 20% for a year."));
            }
        }
    }

    static String unknown(String kind, String name, List<String> known) {
        return "there is no " + kind + " " + Words.quote(name) + ". "
                + Words.suggestion(name, known)
                + "Correct the name, or add "
                + (kind.equals("type") ? "a fleet of it." : "it to its table.");
    }

    /** The cause and remedy for a value outside a field's range. */
    public static String notAllowed(Field field, String text) {
        if (field.isOfTime()) {
            return TimeText.notAllowed(field, text);
        }
        if (field.quantity() == Quantity.SERIES) {
            return HistoryText.notAllowed(field, text);
        }
        String cause = NumberText.ambiguous(text) ? " could mean " + NumberText.readings(text) : " is not allowed";
        return Words.quote(text) + cause + ". Enter "
                + field.range().wordsAfter(NumberText.parse(text, Locale.ROOT).orElse(Double.NaN))
                + (field.quantity() == Quantity.TIME ? ", or a time such as 30 days." : ".");
    }

    /** Names that are missing or stand twice. Rows are known by their names, so no draft may be edited with these. */
    public static List<Fault> nameFaults(Draft draft) {
        List<Fault> faults = new ArrayList<>();
        for (Level level : Level.SHARED) {
            if (level == Level.FLEET_CHANGE) {
                checkChanges(draft.rows(level), faults);
            } else if (!level.keys().isEmpty()) {
                List<String> labels = draft.rows(level).stream()
                        .map(row -> row.name().isBlank() ? "" : row.place().label())
                        .toList();
                checkNames("", level.noun(), labels, faults);
            }
        }
        checkNames("", "part", draft.items().stream().map(ItemDraft::name).toList(), faults);
        for (ItemDraft item : draft.items()) {
            String place = Place.item(item.name()).describe() + ", ";
            checkNames(place, "base", item.baseNames(), faults);
            checkNames(
                    place, "type", item.fittedTo().stream().map(NamedRow::name).toList(), faults);
            checkSubPartNames(item, faults);
        }
        faults.addAll(Alternates.faults(draft.items()));
        return faults;
    }

    private static void checkChanges(List<TableRow> changes, List<Fault> faults) {
        Set<Place> seen = new HashSet<>();
        for (TableRow change : changes) {
            if (change.base().isBlank()) {
                faults.add(new Fault(change.place().describe(), "the base is missing. Name the fleet's base."));
            } else if (!seen.add(change.place())) {
                faults.add(new Fault(change.place().describe(), TWO_CHANGES));
            }
        }
    }

    private static void checkSubPartNames(ItemDraft item, List<Fault> faults) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < item.subParts().size(); i++) {
            String name = item.subParts().get(i).name();
            if (!seen.add(name)) {
                faults.add(new Fault(
                        Place.item(item.name()).describe() + ", sub-part " + (i + 1) + ", name",
                        name.isBlank()
                                ? "an earlier row of this part has no sub-part either. Name that one first."
                                : Words.quote(name)
                                        + " is listed twice. Keep one row, with the sum of the two shares."));
            }
        }
    }

    private static void checkNames(String prefix, String kind, List<String> names, List<Fault> faults) {
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            if (name.isBlank() || !seen.add(name)) {
                faults.add(new Fault(
                        prefix + kind + " " + (i + 1) + ", name",
                        name.isBlank()
                                ? "the name is missing. Give the " + kind + " a name."
                                : Words.quote(name) + " names an earlier " + kind + " too. Give each its own name."));
            }
        }
    }

    /** Refuses a draft that could be saved but not opened again. */
    public static void checkSize(Draft draft) {
        checkLimit(draft.items().size(), Limits.ITEMS, "parts");
        for (Level level : Level.SHARED) {
            checkLimit(
                    draft.rows(level).size(),
                    level.inFile().limit(),
                    level.inFile().key());
        }
        checkLimit(draft.tables().fleetsAndChanges().count(), Limits.FLEETS, "fleets and fleet changes");
        draft.items().forEach(item -> checkLimit(item.bases().size(), Limits.BASES, "bases"));
        draft.items()
                .forEach(item -> checkLimit(item.alternates().size(), Limits.ALTERNATES, "alternates of one part"));
        draft.items().forEach(item -> checkLimit(item.subParts().size(), Limits.FAMILY, "sub-parts in one part"));
        draft.tables().rows().forEach(row -> checkLimit(row.bases().size(), Limits.BASES, "bases"));
        checkRows(draft.items().stream()
                .mapToLong(item -> item.bases().size() + item.subParts().size())
                .sum());
    }

    public static void checkRows(long rows) {
        checkLimit(rows, Limits.ROWS, "bases in all its parts");
    }

    private static void checkLimit(long count, int limit, String what) {
        if (count > limit) {
            throw new InputException("", "it has more than " + limit + " " + what + ", which is the limit. Split it.");
        }
    }
}
