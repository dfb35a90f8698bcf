package imes.tables;

import static imes.tables.Field.Owner.BASE;
import static imes.tables.Field.Owner.HORIZON;
import static imes.tables.Field.Owner.ITEM;
import static imes.tables.FieldDeclaration.field;

/** The declarations of the fields that only a schedule reads, for {@link Field}. */
final class TimeFields {
    static final FieldDeclaration HORIZON_FROM = field(HORIZON, "from", "Horizon from", Quantity.DATE, Range.MONTH)
            .since(3)
            .help("The first month of the schedule, such as Jan 2027.")
            .headers("horizon start");
    static final FieldDeclaration HORIZON_TO = field(HORIZON, "to", "Horizon to", Quantity.DATE, Range.MONTH)
            .since(3)
            .help("The last month of the schedule, such as Dec 2029.")
            .headers("horizon end");
    static final FieldDeclaration SEASON = field(ITEM, "season", "Season", Quantity.SERIES, Range.SEASON)
            .onlyIn(Level.DEFAULTS)
            .alsoIn(Level.FLEET)
            .none("none")
            .since(3)
            .help(
                    "Twelve factors on the hours and cycles, January first. Or name only the months that differ from 1, such as Jun-Aug 1.4.")
            .headers("seasonality, seasonal factors, season factors, seasonal profile");
    static final FieldDeclaration LAST_ORDER = field(ITEM, "lastOrder", "Last order", Quantity.DATE, Range.MONTH)
            .onlyIn(Level.ITEM)
            .absent("no limit")
            .since(3)
            .help("The last month in which the part can be ordered. Later scrap is never replaced.")
            .headers(
                    "last order date, last order month, last time buy, last time buy date, last buy, ltb, ltb date, final order, final order date, lifetime buy date, end sale, end sale date");
    static final FieldDeclaration DUE = field(BASE, "due", "Spares due", Quantity.SERIES, Range.DUE)
            .onlyIn(Level.ROW)
            .id("sparesDue")
            .since(3)
            .help("Those of the spares owned that are still on order, and when they come, such as 2 in Mar 2027.");
    static final FieldDeclaration DEPOT_DUE = FieldDeclaration.mirroring("due", "Depot spares due")
            .id("depotSparesDue")
            .help("Those of the depot's spares that are still on order, and when they come, such as 2 in Mar 2027.");

    private TimeFields() {}
}
