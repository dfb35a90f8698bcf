package imes.io.importer.tables;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.rows.CellReader;
import imes.io.importer.rows.Columns;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.model.CalendarUnit;
import imes.tables.Cell;
import imes.tables.CellText;
import imes.tables.Field;
import imes.tables.Quantity;
import imes.tables.Validation;
import imes.tables.VersionOne;
import imes.text.NumberText;
import imes.text.Numbers;
import imes.text.Words;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;

/** Turns a cell into what it states: in the planner's own term, or worked out into the model's field. */
public final class Converter {
    /** Fewer than a double has, so that 1,000 hours ÷ 0.4 removals is 2,500. */
    private static final int DIGITS = 14;

    private final Columns columns;
    private final CellReader cells;
    private final Findings findings;
    private final Settings settings;
    private final ColumnUnit target;
    private final boolean othersHaveUnits;

    /**
     * What all lists of one import share.
     *
     * @param stated the unit that the file or the user gives for whatever states none
     * @param joins whether there are several lists, so that a unit cannot be guessed from one alone
     * @param givenHours the hours run that the user gave for all rows
     */
    public record Settings(
            CalendarUnit unit,
            Optional<CalendarUnit> stated,
            boolean keepsTerms,
            boolean joins,
            Optional<ListColumn> givenHours) {
        /** The unit of a column that names none. */
        public CalendarUnit fallback() {
            return stated.orElse(unit);
        }
    }

    /** What one cell gives. */
    record Statement(Field field, Cell cell) {}

    /** What is known of the item and its site so far; NaN where nothing is. */
    record Known(double unitPrice, double perSystem, double operating) {}

    Converter(Columns columns, CellReader cells, Settings settings, Findings findings) {
        this.columns = columns;
        this.cells = cells;
        this.findings = findings;
        this.settings = settings;
        target = ColumnUnit.of(settings.unit);
        othersHaveUnits = settings.joins
                || columns.all().stream()
                        .anyMatch(column ->
                                column.index() >= 0 && column.rule().period().isPresent());
    }

    /** Empty for a blank cell. A cell that gives no allowed value is reported by the caller. */
    public Optional<Statement> read(ListColumn column, SheetRow row, Known known) {
        ColumnRole role = column.role();
        Field term = role.term().orElseThrow();
        if (term.isName()) {
            return name(term, column.cell(row));
        }
        if (role.kind() == ColumnRole.Kind.FLAG || term.isText() || column.saysAbsent(row)) {
            Field field = term.workedOut();
            String text = field.isOfTime()
                    ? column.cell(row).asDate()
                    : column.cell(row).text();
            return CellText.read(field, text, Locale.ROOT).map(cell -> new Statement(field, cell));
        }
        return cells.read(column, row).map(amount -> {
            if (role.is(Field.LIFE_LIMIT) && amount.number() > 0) {
                return lifeLimit(column, row, amount);
            }
            Optional<Statement> kept = settings.keepsTerms && !Double.isNaN(amount.number())
                    ? inOwnTerm(column, row, amount)
                    : Optional.empty();
            Field field = (settings.keepsTerms && Double.isNaN(amount.number())) || term == Field.MCBUR
                    ? term
                    : term.workedOut();
            return kept.orElseGet(() -> new Statement(field, Cell.of(field, workedOut(column, row, amount, known))));
        });
    }

    /** A limit in days or months runs by the calendar. So does one in hours, where the hours run are not kept. */
    private Statement lifeLimit(ListColumn column, SheetRow row, CellReader.Amount amount) {
        ColumnUnit period = amount.period().orElseGet(() -> unstated(column));
        Field calendar = Field.CALENDAR_LIMIT;
        if (!period.running()) {
            return new Statement(calendar, time(calendar, column, row, amount));
        }
        return settings.keepsTerms
                ? new Statement(Field.LIFE_LIMIT, Cell.of(Field.LIFE_LIMIT, amount.number() * period.hours()))
                : new Statement(calendar, Cell.of(calendar, inTargetUnit(column, row, amount)));
    }

    static Optional<Statement> name(Field field, SheetCell cell) {
        if (cell.kind() == SheetCell.Kind.ERROR || cell.kind() == SheetCell.Kind.DATE) {
            return Optional.of(new Statement(field, new Cell.Rejected(cell.text())));
        }
        return CellText.read(field, cell.shown(), Locale.ROOT)
                .filter(any -> !CellReader.saysNothing(Words.name(cell.shown())))
                .map(name -> new Statement(field, name));
    }
    /** A column's bare number; NaN for a blank or a bad cell. */
    public double number(ListColumn column, SheetRow row) {
        return cells.read(column, row).orElse(CellReader.Amount.BAD).number();
    }

    /** Empty where the tables have no term for it. */
    private Optional<Statement> inOwnTerm(ListColumn column, SheetRow row, CellReader.Amount amount) {
        ColumnRole role = column.role();
        Field term = role.term().orElseThrow();
        if (term.quantity() == Quantity.TIME) {
            return Optional.of(new Statement(term, time(term, column, row, amount)));
        }
        if (role.kind() == ColumnRole.Kind.SHARE_PER_TIME) {
            return Optional.of(new Statement(term, Cell.of(term, inTargetUnit(column, row, amount))));
        }
        if (!term.alternatives().contains(Field.MTBUR)
                || amount.period().filter(ColumnUnit::running).isEmpty()
                || (amount.number() == 0 && !role.isMeanLife())) {
            return Optional.empty();
        }
        double hours = amount.period().orElseThrow().hours();
        // A rate of true failures leaves out the removals that found no fault, and a rate of removals does not.
        Field life = role.isMeanLife() ? term : countsTrueFailures(column) ? Field.MTBF : Field.MTBUR;
        return Optional.of(new Statement(
                life,
                Cell.of(
                        life,
                        role.isMeanLife()
                                ? amount.number() * hours
                                : Numbers.rounded(hours / amount.number(), DIGITS))));
    }

    private boolean countsTrueFailures(ListColumn column) {
        return columns.find(role -> role.fills(Field.NO_FAULT_FOUND)).isPresent()
                && !column.header().toLowerCase(Locale.ROOT).contains("removal");
    }

    /** A time keeps its own unit, and the very text where the cell names the unit. */
    private Cell time(Field field, ListColumn column, SheetRow row, CellReader.Amount amount) {
        if (amount.number() == 0 || !field.range().allows(amount.number())) {
            return Cell.of(field, amount.number());
        }
        ColumnUnit period = amount.period().orElseGet(() -> unstated(column));
        Optional<Cell.Time> typed =
                CellText.time(column.cell(row).raw(), Locale.ROOT).filter(time -> time.amount() == amount.number());
        if (typed.isPresent() || period == target) {
            return typed.isPresent() ? typed.get() : Cell.of(field, amount.number());
        }
        return period.calendarUnit()
                .map(unit -> Cell.Time.of(amount.number(), unit))
                .orElseGet(() ->
                        Cell.Time.of(Numbers.rounded(amount.number() * period.hours(), DIGITS), CalendarUnit.HOUR));
    }

    /** The arithmetic is that of release 1.0.0, to the last bit, so that a list converts to the file that it always did. */
    private double workedOut(ListColumn column, SheetRow row, CellReader.Amount amount, Known known) {
        ColumnRole role = column.role();
        Field term = role.term().orElseThrow();
        double number = amount.number();
        if (Double.isNaN(number)) {
            return number;
        }
        if (role.is(Field.HISTORY_HOURS)) {
            return unitHours(column, row, amount);
        }
        double scaled = role.kind().timed() && number != 0 ? inTargetUnit(column, row, amount) : number;
        if (!role.isDirect()) {
            return derived(column, row, scaled, known);
        }
        if (role.kind() == ColumnRole.Kind.SHARE_PER_TIME) {
            return scaled * known.unitPrice;
        }
        double sound = term == Field.MTBF ? noFaultFound(row) : 0;
        return term.isInverse() && term != Field.MCBUR ? 1 / scaled / (1 - sound) : scaled;
    }

    /** In a day or a year of service, a unit runs only its share of the hours. */
    private double unitHours(ListColumn column, SheetRow row, CellReader.Amount amount) {
        ColumnUnit unit = amount.period().orElse(ColumnUnit.RUNNING_HOUR);
        if (unit.running() || unit.hours() <= 1) {
            return amount.number() * unit.hours();
        }
        findings.notice("Took " + column.place() + " as " + unit.key()
                + "s in service, added over all the units, and turned it into the hours that they ran.");
        return Numbers.rounded(amount.number() * unit.hours() * runningShare(column, row), DIGITS);
    }

    private double derived(ListColumn column, SheetRow row, double value, Known known) {
        ColumnRole role = column.role();
        if (role.equals(ColumnRole.FLEET_SIZE)) {
            return value == Math.rint(value) ? value * known.perSystem : Double.NaN;
        }
        if (role.equals(ColumnRole.SITE_REMOVALS) && Double.isNaN(known.operating)) {
            findings.ask(
                    "units",
                    column.place(row),
                    "removals at a site are shared among its units running, and this row gives none. Add them, or a fleet size, to the same list.");
            // The question stops the import, and the cell itself is sound.
            return value;
        }
        if (role.equals(ColumnRole.NRTS)) {
            return BigDecimal.ONE.subtract(BigDecimal.valueOf(value)).doubleValue();
        }
        if (role.equals(ColumnRole.NFF_RATIO)) {
            return value / (1 + value);
        }
        return role.equals(ColumnRole.SITE_REMOVALS) ? Numbers.rounded(value / known.operating, DIGITS) : value;
    }

    private double noFaultFound(SheetRow row) {
        return columns.find(role -> role.fills(Field.NO_FAULT_FOUND))
                .flatMap(column -> read(column, row, new Known(0, 0, 0)))
                .map(share -> share.cell.in(settings.unit))
                .orElse(0.0);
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
        if (settings.stated.isPresent()) {

            return ColumnUnit.of(settings.stated.get());
        }
        if (othersHaveUnits
                || column.role()
                        .term()
                        .filter(term -> VersionOne.has(term) && column.role().isDirect())
                        .isEmpty()) {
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
        Optional<ListColumn> usage =
                columns.find(role -> role.is(Field.HOURS_RUN)).or(settings::givenHours);
        if (usage.isEmpty()) {
            findings.ask(
                    "usage",
                    needing.place(),
                    (needing.role().is(Field.HISTORY_HOURS) ? "it counts calendar time" : "it counts operating hours")
                            + ", so it needs the hours that a unit runs. "
                            + "Add a column \"Operating hours per year\", or give one value for it (8760 if units run all the time).");
            return 1;
        }
        CellReader.Amount hours = cells.read(usage.get(), row).orElse(CellReader.Amount.BAD);
        ColumnUnit period = hours.period().orElseGet(() -> unstated(usage.get()));
        if (!(hours.number() >= 0 && hours.number() <= period.hours() * Validation.LONGEST_PERIOD)) {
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
