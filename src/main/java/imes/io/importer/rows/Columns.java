package imes.io.importer.rows;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.importer.vocabulary.Header;
import imes.io.importer.vocabulary.HeaderWords;
import imes.io.importer.vocabulary.Phrase;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.text.NumberText;
import imes.text.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** One list's columns, with the user's values among them. It settles the unit of each, or finds that the user must say. */
public final class Columns {
    /** No share is this large, so a column of such numbers can only be in percent. */
    private static final double SURELY_PERCENT = 2;

    private final Mapping mapping;
    private final Findings findings;
    private final List<ListColumn> all;

    public Columns(List<ListColumn> columns, Mapping mapping, Findings findings) {
        this.mapping = mapping;
        this.findings = findings;
        all = new ArrayList<>(columns);
        for (ListColumn column : all) {
            ListColumn first = all.stream()
                    .filter(other -> other.role().equals(column.role())
                            && other.rule().site().equals(column.rule().site()))
                    .findFirst()
                    .orElseThrow();
            checkUnits(column);
            if (!column.isSkipped() && !column.role().mayRepeat() && !first.equals(column)) {
                findings.ask(
                        column.place(),
                        Phrase.of("it means ")
                                .then(column.role())
                                .then(", and so does " + first.place() + ". Skip one, or say what else it means."));
            }
        }
    }

    /** A unit or a site that would play no part is refused, since whoever gave it expects it to. */
    private void checkUnits(ListColumn column) {
        ColumnRule rule = column.rule();
        ColumnRole role = rule.role();
        boolean number = role.kind() != ColumnRole.Kind.TEXT && role.kind() != ColumnRole.Kind.FLAG;
        if (column.isSkipped()) {
            return;
        }
        if (rule.period().isPresent() && !role.takesPeriod()) {
            findings.ask(
                    column.place(),
                    Phrase.of(role)
                            .then(" has no unit of time, so "
                                    + Words.quote(rule.period().get().key())
                                    + " cannot apply. Leave the unit out, or say what else it means."));
        } else if (!number && rule.scale().isPresent() && !words(column).inThousands()) {
            findings.ask(
                    column.place(),
                    Phrase.of(role)
                            .then(" is no number, so "
                                    + Words.quote(rule.scale().get().key()) + " cannot apply. Leave it out."));
        } else if (role.equals(ColumnRole.PERIOD_REMOVALS)
                && rule.period().filter(unit -> !unit.running()).isEmpty()) {
            findings.ask(
                    column.place(),
                    "the length of its period is unknown. Give the column's unit, such as week or month.");
        } else if (rule.site().isPresent()
                && role.term()
                        .filter(field -> field.owner() == Field.Owner.ITEM || field.owner() == Field.Owner.DEPOT)
                        .isPresent()) {
            findings.ask(
                    column.place(),
                    Phrase.of(role)
                            .then(" is the same at every site, so it cannot be that of "
                                    + Words.quote(rule.site().get()) + ". Leave the site out."));
        }
    }

    /** Settles the units that depend on the values. Only the rows that are imported may speak, never a total. */
    void settleUnits(List<SheetRow> rows, boolean hoursAreKnown) {
        all.replaceAll(column -> asHoldingRate(column, rows));
        all.replaceAll(column -> column.rule().scale().isEmpty()
                        && (column.role().kind().share()
                                || (column.role().is(Field.FAILURE_RATE)
                                        && words(column).inPercent()))
                ? withScale(column, rows)
                : column);
        all.replaceAll(column -> withCustomaryPeriod(column, hoursAreKnown));
    }

    /** Leaves out the columns of a role, and says why. */
    void drop(Predicate<ColumnRole> role, String why) {
        all.replaceAll(column -> {
            if (column.isSkipped() || !role.test(column.role())) {
                return column;
            }
            if (!why.isEmpty()) {
                findings.notice("Did not use " + column.place() + ", since " + why + ".");
            }
            return column.with(ColumnRule.SKIP);
        });
    }

    public void change(ListColumn column, ColumnRule rule) {
        all.set(all.indexOf(column), column.with(rule));
    }

    public List<ListColumn> all() {
        return all;
    }

    public Optional<ListColumn> find(ColumnRole role) {
        return find(role::equals);
    }

    public Optional<ListColumn> find(Predicate<ColumnRole> role) {
        return all.stream().filter(column -> role.test(column.role())).findFirst();
    }

    public Set<ColumnRole> roles() {
        return all.stream()
                .filter(column -> !column.isSkipped())
                .map(ListColumn::role)
                .collect(Collectors.toSet());
    }

    public Stream<String> currencies() {
        return all.stream().filter(column -> !column.isSkipped()).flatMap(column -> words(column).currency().stream());
    }

    private static HeaderWords words(ListColumn column) {
        return new HeaderWords(column.header());
    }

    /** A percentage given as a holding cost is a rate on the price. */
    private ListColumn asHoldingRate(ListColumn column, List<SheetRow> rows) {
        ColumnRole rate = Header.asRate(column.role());
        if (rate.equals(column.role())
                || rows.stream().map(column::cell).noneMatch(Columns::isPercent)
                || !rows.stream().map(column::cell).allMatch(cell -> cell.isBlank() || isPercent(cell))) {
            return column;
        }
        findings.notice("Took " + column.place() + " as a holding rate on the price, since it is a percentage.");
        return column.with(column.rule().with(rate));
    }

    private static boolean isPercent(SheetCell cell) {
        return cell.kind() == SheetCell.Kind.PERCENT
                || Words.keyword(cell.raw()).contains("%");
    }

    private ListColumn withScale(ListColumn column, List<SheetRow> rows) {
        DoubleSummaryStatistics bare = rows.stream()
                .map(column::cell)
                .filter(cell -> !isPercent(cell))
                .mapToDouble(cell -> cell.isNumeric() ? cell.number() : smallerReading(cell.raw()))
                .filter(number -> number > 0)
                .summaryStatistics();
        if (words(column).inPercent()) {
            if (bare.getCount() > 0 && bare.getMax() <= 1) {
                findings.ask(
                        column.place(),
                        "its header says percent, but no value is above 1, so " + NumberText.plain(bare.getMax())
                                + " could be a fraction or a percentage. Give the column's unit: fraction or percent.");
                return column;
            }
            return column.with(column.rule().with(ColumnRule.Scale.PERCENT));
        }
        boolean unbounded = column.role().equals(ColumnRole.NFF_RATIO);
        if (bare.getCount() > 0 && bare.getMin() >= SURELY_PERCENT && !unbounded) {
            findings.notice("Read " + column.place() + " as percentages, since its values are all above 1.");
            return column.with(column.rule().with(ColumnRule.Scale.PERCENT));
        }
        // A share above 1 is caught as a bad cell, but a rate on the price or a ratio has no such ceiling.
        if ((column.role().kind() == ColumnRole.Kind.SHARE_PER_TIME || unbounded) && bare.getMax() >= 1) {
            findings.ask(
                    column.place(),
                    NumberText.plain(bare.getMax()) + " could be a fraction or a percentage"
                            + (unbounded ? "" : " of the price") + ". Give the column's unit: fraction or percent.");
            return column;
        }
        return column.with(column.rule().with(ColumnRule.Scale.FRACTION));
    }

    private static double smallerReading(String text) {
        return DoubleStream.concat(NumberText.parse(text, '.').stream(), NumberText.parse(text, ',').stream())
                .min()
                .orElse(0);
    }

    /** The units that the trade takes for granted. */
    private ListColumn withCustomaryPeriod(ListColumn column, boolean hoursAreKnown) {
        Optional<ColumnUnit> period = column.rule().period();
        boolean life = column.role().isLife();
        boolean failures =
                (life || column.role().is(Field.FAILURE_RATE)) && !words(column).byCalendar();
        boolean inHours = failures && period.equals(Optional.of(ColumnUnit.HOUR));
        if (mapping.ruleFor(column.header()).flatMap(ColumnRule::period).isPresent()) {
            if (inHours && hoursAreKnown) {
                findings.notice("Took " + column.place()
                        + " to be in calendar hours, as the mapping says. For operating hours, use --column \""
                        + column.header() + "="
                        + column.rule().with(ColumnUnit.RUNNING_HOUR).format() + "\".");
            }
            return column;
        }
        if ((inHours && (life || hoursAreKnown)) || (failures && life && period.isEmpty())) {
            if (period.isEmpty()) {
                findings.notice("Took " + column.place() + " to be in operating hours.");
            }
            return column.with(column.rule().with(ColumnUnit.RUNNING_HOUR));
        }
        if (period.isEmpty() && column.role().kind() == ColumnRole.Kind.SHARE_PER_TIME) {
            findings.notice("Took " + column.place() + " to be per year.");
            return column.with(column.rule().with(ColumnUnit.YEAR));
        }
        return column;
    }
}
