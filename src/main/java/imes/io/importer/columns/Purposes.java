package imes.io.importer.columns;

import imes.io.importer.findings.Findings;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.RowFilter;
import imes.io.importer.mapping.SheetPurpose;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.Header;
import imes.io.importer.vocabulary.HeaderWords;
import imes.io.importer.vocabulary.Period;
import imes.io.importer.vocabulary.Phrase;
import imes.tables.Field;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Guesses what a sheet is for, unless the user has said, and reads the columns that only its purpose gives a meaning. */
final class Purposes {
    private static final ColumnRole COUNT = ColumnRole.of(Field.HISTORY_REMOVALS);
    private static final List<ColumnRole> OF_LOG = List.of(
            ColumnRole.ITEM,
            ColumnRole.BASE,
            ColumnRole.REMOVAL_DATE,
            ColumnRole.PERIOD_YEAR,
            ColumnRole.SERIAL,
            COUNT);

    private static final int FEW = 12;
    private static final int MOST_OF_AMOUNT = 20;

    private final ColumnGuesses guesses;
    private final Findings findings;

    private Purposes(ColumnGuesses guesses) {
        this.guesses = guesses;
        findings = guesses.findings();
    }

    static SheetPurpose apply(ColumnGuesses guesses) {
        Purposes purposes = new Purposes(guesses);
        SheetPurpose purpose = PeriodRowHeaders.match(guesses)
                ? SheetPurpose.REMOVALS
                : guesses.mapping()
                        .sheetRule()
                        .purpose()
                        .filter(said -> said != SheetPurpose.SKIP)
                        .orElseGet(purposes::guess);
        if (purpose == SheetPurpose.REMOVALS && purposes.findDate()) {
            purposes.readLog();
        } else {
            quantity(purpose, guesses).ifPresent(purposes::readQuantity);
            purposes.readList();
        }
        return purpose;
    }

    /** What a bare number counts on such a sheet. */
    static Optional<ColumnRole> quantity(SheetPurpose purpose, ColumnGuesses guesses) {
        return switch (purpose) {
            case STOCK ->
                guesses.titles().stream()
                        .flatMap(title -> Clues.condition(new HeaderWords(title)).stream())
                        .findFirst()
                        .or(() -> Optional.of(
                                guesses.titles().stream()
                                                .anyMatch(title -> Clues.mentions(
                                                        title, "^(?:open )?(?:repair orders|repairs|ros)$"))
                                        ? ColumnRole.IN_REPAIR
                                        : ColumnRole.of(Field.SPARES)));
            case INSTALLED -> Optional.of(ColumnRole.of(Field.OPERATING));
            case VALUES, REMOVALS, SKIP -> Optional.empty();
        };
    }

    /** The purpose to show, once the columns are known. */
    static SheetPurpose shown(SheetPurpose purpose, ColumnGuesses guesses) {
        if (guesses.mapping().sheetRule().purpose().isPresent()) {
            return guesses.mapping().sheetRule().purpose().get();
        }
        if (purpose != SheetPurpose.VALUES || guesses.has(role -> role.term().isPresent() && !role.isStock())) {
            return purpose;
        }
        if (guesses.has(ColumnRole.PERIOD_REMOVALS::equals)) {
            return SheetPurpose.REMOVALS;
        }
        return guesses.has(ColumnRole::isStock) ? SheetPurpose.STOCK : purpose;
    }

    private SheetPurpose guess() {
        boolean stock = guesses.titles().stream().anyMatch(Clues::namesStock);
        if (isLog(stock) || isCalledLog()) {
            return SheetPurpose.REMOVALS;
        }
        if (!guesses.has(ColumnRole.ITEM::equals)
                || guesses.has(role -> role.fills(Field.FAILURE_RATE) || role.fills(Field.DEPOT_REPAIR_RATE))) {
            return SheetPurpose.VALUES;
        }
        boolean installed = guesses.titles().stream().anyMatch(Clues::namesInstalled);
        boolean byBatch = guesses.all().stream()
                .anyMatch(column -> Clues.mentions(column.header(), "batch|lot|bin|condition|storage location"));
        if (installed) {
            return stock ? SheetPurpose.VALUES : SheetPurpose.INSTALLED;
        }
        boolean otherDate = guesses.unknown().stream()
                .anyMatch(column -> Clues.mentions(column.header(), "posting|transaction|movement|issue|issued"));
        return (stock || byBatch) && !otherDate ? SheetPurpose.STOCK : SheetPurpose.VALUES;
    }

    /** A list may merely have a date, so a vague one, as a bare "Date" is, needs more evidence. A log's "Aircraft" is a registration. */
    private boolean isLog(boolean calledStock) {
        Optional<ListColumn> date = guesses.all().stream()
                .filter(column -> column.role().equals(ColumnRole.REMOVAL_DATE))
                .min(Comparator.comparing(this::isVague));
        if (date.isEmpty()
                || !(guesses.has(ColumnRole.ITEM::equals) || givenItem().isPresent())) {
            return false;
        }
        List<Field> fields = guesses.all().stream()
                .flatMap(column -> column.role().target().stream())
                .toList();
        if (!isVague(date.get())) {
            return !fields.contains(Field.FAILURE_RATE) && !guesses.has(role -> role.is(Field.SPARES));
        }
        return !calledStock
                && fields.stream()
                        .allMatch(field ->
                                field.isUsage() || field == Field.OPERATING || field == Field.HISTORY_REMOVALS);
    }

    /** Under such a title, any one column of dates will do. */
    private boolean isCalledLog() {
        return guesses.titles().stream()
                        .anyMatch(title ->
                                Clues.mentions(title, "removals?|failures?|issues|usage|consumption|^history$"))
                && guesses.has(ColumnRole.ITEM::equals)
                && !guesses.has(role -> role.term().isPresent() && !role.is(Field.UNIT_PRICE))
                && otherDates().size() == 1;
    }

    private List<ListColumn> otherDates() {
        return guesses.unknown().stream()
                .filter(column -> Clues.mentions(column.header(), "date|datum|day"))
                .toList();
    }

    private boolean isVague(ListColumn column) {
        return guesses.header(column).loose() && !guesses.isSettled(column);
    }

    private Optional<ListColumn> givenItem() {
        return guesses.mapping().givenColumns().stream()
                .filter(column -> column.role().equals(ColumnRole.ITEM))
                .findFirst();
    }

    /** A sheet of removals with no date has a column for each period instead. */
    private boolean findDate() {
        if (guesses.has(ColumnRole.REMOVAL_DATE::equals)) {
            return true;
        }
        List<ListColumn> dates = otherDates();
        if (dates.size() == 1) {
            findings.notice("Took " + dates.get(0).place() + " as the date of each removal.");
            guesses.set(dates.get(0), ColumnRule.of(ColumnRole.REMOVAL_DATE));
        } else if (!guesses.has(ColumnRole.PERIOD_REMOVALS::equals)
                && guesses.unknown().stream()
                        .allMatch(column -> Period.of(column.header()).isEmpty())) {
            findings.ask(
                    "",
                    "it is said to hold removals, but nothing dates them. Say which column is the removalDate, or which columns are periods.");
        }
        return dates.size() == 1;
    }

    private void readLog() {
        if (!guesses.has(COUNT::equals)) {
            findCount();
        }
        for (ListColumn column : guesses.all()) {
            if (guesses.isSaid(column) && !column.isSkipped() && !OF_LOG.contains(column.role())) {
                findings.ask(
                        column.place(),
                        Phrase.of("a removal log has no use for ")
                                .then(column.role())
                                .then(". Skip the column, or say that it means ")
                                .then(ColumnRole.of(Field.HISTORY_REMOVALS))
                                .then("."));
            } else if (!guesses.isSettled(column) && !OF_LOG.contains(column.role())) {
                guesses.settle(column, ColumnRule.SKIP);
                if (guesses.mapping().sheetRule().filter(column.header()).equals(RowFilter.NONE)) {
                    Phrase skipped = Phrase.of("Skipped " + column.place());
                    findings.notice(
                            guesses.holdsNumbers(column)
                                    ? skipped.then(". If it counts the units removed, say that it means ")
                                            .then(ColumnRole.of(Field.HISTORY_REMOVALS))
                                            .then(".")
                                    : skipped.then(", which gives no part, date or quantity."));
                }
            }
        }
        if (!guesses.has(ColumnRole.ITEM::equals)) {
            givenItem().ifPresent(item -> guesses.add(item, Header.of(item.header())));
            givenItem().ifPresent(item -> guesses.settle(item, item.rule()));
        }
    }

    private void findCount() {
        List<ListColumn> open = guesses.all().stream()
                .filter(column -> !guesses.isSettled(column) && !OF_LOG.contains(column.role()))
                .filter(column -> !Clues.mentions(column.header(), "^order|balance|available"))
                .toList();
        List<ListColumn> sure = open.stream()
                .filter(column -> column.header().matches("(?i)removals|failures")
                        || (Clues.isQuantity(column.header())
                                && !Clues.isVagueQuantity(column.header())
                                && !Clues.mentions(column.header(), "count")))
                .toList();
        if (sure.stream().anyMatch(guesses::holdsNumbers)) {
            takeOne(sure, COUNT, "the units removed");
            return;
        }
        List<ListColumn> vague = open.stream()
                .filter(column -> Clues.isVagueQuantity(column.header()) && looksLikeUnits(column))
                .toList();
        if (vague.size() == 1) {
            findings.notice("Took " + vague.get(0).place()
                    + " as the units removed, though its header may mean something else. To count each row as one removal, skip the column (--column \""
                    + vague.get(0).header() + "=skip\").");
            guesses.set(vague.get(0), ColumnRule.of(COUNT));
        } else {
            takeOne(vague.isEmpty() ? sure : vague, COUNT, "the units removed");
        }
    }

    /** Units are mostly few, and one to a serial number. Money is seldom exactly 1, and a running number only rises by 1. */
    private boolean looksLikeUnits(ListColumn column) {
        List<String> texts = guesses.sample(column).stream()
                .map(cell -> Clues.withoutPieces(cell.text().strip()))
                .filter(text -> !text.equals(column.header()))
                .toList();
        if (texts.isEmpty() || !texts.stream().allMatch(text -> text.matches("[-(]?\\d{1,5}(?:[.,]0+)?[-)]?"))) {
            return false;
        }
        List<Integer> counts = texts.stream()
                .map(text -> Integer.valueOf(text.replaceAll("[.,]0+|\\D", "")))
                .toList();
        if (guesses.all().stream().anyMatch(other -> Clues.countsReceipts(other.header()))) {
            return true;
        }
        boolean runs = counts.size() > 2 && IntStream.range(0, counts.size()).allMatch(i -> counts.get(i) == i + 1);
        boolean serials = guesses.all().stream()
                .anyMatch(other -> other.role().equals(ColumnRole.SERIAL)
                        && guesses.sample(other).stream()
                                        .filter(cell ->
                                                !Clues.serial(cell.text()).isEmpty())
                                        .count()
                                >= counts.size());
        boolean money = Clues.mentions(column.header(), "amount|amt|usage")
                && (!counts.contains(1) || Collections.max(counts) > MOST_OF_AMOUNT);
        return !runs
                && !serials
                && !money
                && 2 * counts.stream().filter(count -> count <= FEW).count() >= counts.size();
    }

    private void readQuantity(ColumnRole role) {
        Field field = role.target().orElseThrow();
        if (guesses.has(known -> known.fills(field))) {
            return;
        }
        List<ListColumn> counts = guesses.unknown().stream()
                .filter(column -> Clues.isQuantity(column.header()))
                .toList();
        takeOne(counts, role, "the " + role.label().toLowerCase(Locale.ROOT));
        if (counts.isEmpty()
                && field == Field.SPARES
                && !guesses.has(ColumnRole::isStock)
                && guesses.unknown().stream().noneMatch(guesses::holdsNumbers)) {
            guesses.change(column -> {
                if (!column.role().equals(ColumnRole.SERIAL)) {
                    return column.rule();
                }
                findings.notice("Counted one spare for each serial number in " + column.place() + ".");
                return ColumnRule.of(ColumnRole.SPARE_SERIAL);
            });
        }
    }

    private void takeOne(List<ListColumn> candidates, ColumnRole role, String meaning) {
        List<ListColumn> plain = candidates.stream()
                .filter(column -> column.header().matches("(?i)qty|quantity|qty removed|removals|failures"))
                .toList();
        List<ListColumn> best = plain.isEmpty()
                ? candidates.stream().filter(guesses::holdsNumbers).toList()
                : plain;
        if (best.size() > 1) {
            findings.ask(
                    best.get(1).place(),
                    Phrase.of("it could give " + meaning + ", and so could "
                                    + best.get(0).place() + ". Say which one means ")
                            .then(role)
                            .then("."));
        } else if (best.size() == 1) {
            findings.notice("Took " + best.get(0).place() + " as " + meaning + ".");
            guesses.set(best.get(0), ColumnRule.of(role));
        }
    }

    /** Beside the unit hours, bare "Removals" are their count. */
    private void readList() {
        boolean unitHours = guesses.has(role -> role.is(Field.HISTORY_HOURS));
        guesses.change(column -> {
            if (column.role().equals(ColumnRole.SERIAL)) {
                findings.notice("Used " + column.place() + " only to tell rows apart.");
                return ColumnRule.SKIP;
            }
            if (column.role().equals(ColumnRole.REMOVAL_DATE)) {
                findings.notice(
                        "Skipped " + column.place()
                                + ", which only a removal log needs. A log has a part and a date in each row, and no rates or stock.");
                return ColumnRule.SKIP;
            }
            return unitHours && column.header().matches("(?i)(?:unscheduled )?(?:removals|failures)")
                    ? ColumnRule.of(COUNT)
                    : column.rule();
        });
    }
}
