package imes.tables;

import static imes.tables.Field.Owner.BASE_HISTORY;
import static imes.tables.Field.Owner.HISTORY;
import static imes.tables.FieldDeclaration.field;
import static imes.tables.Quantity.COUNT;
import static imes.tables.Range.POSITIVE;

import imes.text.Words;

/** The declarations of a history's fields, for {@link Field}. */
final class HistoryFields {
    static final FieldDeclaration REMOVALS = field(HISTORY, "removals", "Removals seen", COUNT, Range.REMOVALS)
            .help("Unscheduled removals that were seen, at all bases together.")
            .headers(
                    "number removals, no removals, removal count, observed removals, removals observed, failures seen");
    static final FieldDeclaration UNIT_HOURS = field(HISTORY, "unitHours", "Unit hours", COUNT, POSITIVE)
            .help("The hours that all its units ran together while those removals were counted.")
            .headers(
                    "unit flight hours, unit fh, component hours, component flight hours, hours at risk, exposure hours");
    static final FieldDeclaration MTBUR = field(HISTORY, "mtbur", "Earlier MTBUR", COUNT, POSITIVE)
            .none("none")
            .since(3)
            .help(
                    "The MTBUR that was stated when those removals were counted, or none. A what-if fills it in, so that later changes to the rates count in full.");
    static final FieldDeclaration FROM = field(HISTORY, "from", "History from", Quantity.DATE, Range.DATE)
            .since(3)
            .help("The month or the day on which the history's first period starts, such as 2024-01 or 2024-01-15.");
    static final FieldDeclaration PERIOD = field(HISTORY, "period", "History period", Quantity.CHOICE, Range.PERIOD)
            .since(3)
            .help("The length of the history's periods: week, month, quarter or year. Blank is month.");
    static final FieldDeclaration COUNTS = field(HISTORY, "counts", "Removals by period", Quantity.SERIES, Range.COUNTS)
            .since(3)
            .help("The units removed in each period at all bases together, earliest first, such as 0 1 0 2.");
    static final FieldDeclaration HOURS = field(HISTORY, "hours", "Exposure by period", Quantity.SERIES, Range.HOURS)
            .since(3)
            .help(
                    "The hours that all its units ran in each period, if the fleet changed meanwhile. A period of 0 hours was not observed.");
    static final FieldDeclaration TO = field(HISTORY, "to", "History to", Quantity.DATE, Range.DATE)
            .since(3)
            .help("The last day that was observed. It is needed only if the last period is cut short.");
    static final FieldDeclaration DATES = field(HISTORY, "dates", "Dated removals", Quantity.SERIES, Range.LOG)
            .since(3)
            .help("The day of each removal, with its quantity if that is above 1, such as 2024-03-05, 2024-04-01 x3.");
    static final FieldDeclaration BASE_COUNTS = ofBase(
                    "counts", "Base removals by period", Quantity.SERIES, Range.COUNTS)
            .help("The units removed at this base in each period of the part's history.");
    static final FieldDeclaration BASE_DATES = ofBase("dates", "Base dated removals", Quantity.SERIES, Range.LOG)
            .help("The day of each removal at this base, with its quantity if that is above 1.");
    static final FieldDeclaration BASE_UNIT_HOURS = ofBase("unitHours", "Base exposure", COUNT, Range.AMOUNT)
            .help("The hours that this base's units ran together during the part's history.");
    static final FieldDeclaration BASE_MTBUR = ofBase("mtbur", "Base earlier MTBUR", COUNT, POSITIVE)
            .none("none")
            .help(
                    "The MTBUR that was stated for this base when its removals were counted, or none. A what-if fills it in.");

    private HistoryFields() {}

    private static FieldDeclaration ofBase(String key, String label, Quantity quantity, Range range) {
        return field(BASE_HISTORY, key, label, quantity, range)
                .id("baseHistory" + Words.capitalized(key))
                .since(3);
    }
}
