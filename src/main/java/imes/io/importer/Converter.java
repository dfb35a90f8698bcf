package imes.io.importer;

import imes.io.sheet.SheetRow;
import imes.model.CalendarUnit;
import imes.tables.Field;
import imes.tables.FieldValues;
import imes.text.NumberText;
import imes.text.Words;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;

/** Turns a cell into its field's value, in the scenario's time unit. */
final class Converter {
    private final Columns columns;
    private final CellReader cells;
    private final Findings findings;
    private final ColumnUnit target;
    private final Optional<CalendarUnit> stated;
    private final boolean othersHaveUnits;

    /** {@code stated} is the unit that the file or the user gives for whatever states none. */
    Converter(
            Columns columns, CellReader cells, CalendarUnit target, Optional<CalendarUnit> stated, Findings findings) {
        this.columns = columns;
        this.cells = cells;
        this.findings = findings;
        this.target = ColumnUnit.of(target);
        this.stated = stated;
        othersHaveUnits = columns.all().stream()
                .anyMatch(
                        column -> column.index() >= 0 && column.rule().period().isPresent());
    }

    /**
     * Empty for a blank cell, and NaN for one that gives no value.
     *
     * @param item the item's own fields, as far as they are known
     */
    OptionalDouble value(ListColumn column, SheetRow row, FieldValues item) {
        Optional<CellReader.Amount> read = cells.read(column, row);
        if (read.isEmpty()) {
            return OptionalDouble.empty();
        }
        double number = read.get().number();
        ColumnRole role = column.role();
        double scaled = !role.kind().timed() || number == 0 || Double.isNaN(number)
                ? number
                : inTargetUnit(column, row, read.get());
        if (role.isDirect()) {
            return OptionalDouble.of(scaled);
        }
        if (role.equals(ColumnRole.FLEET_SIZE)) {
            return OptionalDouble.of(
                    number == Math.rint(number)
                            ? number * item.value(Field.PER_SYSTEM).orElseThrow()
                            : Double.NaN);
        }
        if (role.equals(ColumnRole.NRTS)) {
            return OptionalDouble.of(
                    Double.isNaN(number)
                            ? number
                            : BigDecimal.ONE
                                    .subtract(BigDecimal.valueOf(number))
                                    .doubleValue());
        }
        if (role.kind() == ColumnRole.Kind.SHARE_PER_TIME) {
            OptionalDouble price = item.value(Field.UNIT_PRICE);
            if (price.isEmpty()) {
                findings.ask(
                        column.place(row),
                        "a holding rate needs the item's unit price, which is missing. Enter the price.");
            }
            return OptionalDouble.of(scaled * price.orElse(0));
        }
        // The rest are mean times, which the scenario keeps as rates.
        return OptionalDouble.of(1 / scaled);
    }

    private double inTargetUnit(ListColumn column, SheetRow row, CellReader.Amount amount) {
        ColumnUnit period = amount.period().orElseGet(() -> unstated(column));
        if (period == target) {
            return amount.number();
        }
        double hours = period.running() ? target.hours() * runningShare(column, row) : target.hours();
        return column.role().kind() == ColumnRole.Kind.TIME
                ? amount.number() * period.hours() / hours
                : amount.number() * hours / period.hours();
    }

    private ColumnUnit unstated(ListColumn column) {
        if (stated.isPresent()) {
            return ColumnUnit.of(stated.get());
        }
        if (othersHaveUnits || !column.role().isDirect()) {
            findings.ask(
                    column.place(),
                    "it has no unit of time" + (othersHaveUnits ? ", while other columns have one" : "")
                            + ". Put it in the header, as in \"" + column.header()
                            + (column.role().kind() == ColumnRole.Kind.TIME ? " (days)" : " per year")
                            + "\", or give the column's unit.");
        } else {
            findings.notice("The list names no time unit, so its rates, times and costs were taken to be in "
                    + target.key() + "s.");
        }
        return target;
    }

    /** The share of the calendar that a unit runs. */
    private double runningShare(ListColumn needing, SheetRow row) {
        Optional<ListColumn> usage = columns.find(ColumnRole.USAGE);
        if (usage.isEmpty()) {
            findings.ask(
                    "usage",
                    needing.place(),
                    "it counts operating hours, so it needs the hours that a unit runs. "
                            + "Add a column \"Operating hours per year\", or give one value for it (8760 if units run all the time).");
            return 1;
        }
        CellReader.Amount hours = cells.read(usage.get(), row).orElse(CellReader.Amount.BAD);
        ColumnUnit period = hours.period().orElseGet(() -> unstated(usage.get()));
        // A leap year or a long month holds a little more than the mean one.
        if (!(hours.number() >= 0 && hours.number() <= period.hours() * 1.02)) {
            findings.ask(
                    usage.get().place(row),
                    Words.quote(usage.get().cell(row).text())
                            + " is not allowed. Enter the hours that one unit runs in a " + period.key()
                            + ", from 0 to " + NumberText.plain(period.hours()) + ".");
            return 1;
        }
        return hours.number() / period.hours();
    }
}
