package imes.io.importer.columns;

import imes.io.importer.findings.Findings;
import imes.io.importer.layout.HeaderRows;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.RowFilter;
import imes.io.importer.mapping.SheetPurpose;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.importer.vocabulary.Header;
import imes.io.importer.vocabulary.HeaderWords;
import imes.io.importer.vocabulary.Phrase;
import imes.io.sheet.SheetCell;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Settles what each column of a sheet means, from its headers and the user's mapping, or finds that the user must say. */
final class ColumnMatcher {
    private final ColumnGuesses guesses;
    private final Findings findings;

    private ColumnMatcher(ColumnGuesses guesses) {
        this.guesses = guesses;
        findings = guesses.findings();
    }

    static Outline match(ColumnGuesses guesses) {
        ColumnMatcher matcher = new ColumnMatcher(guesses);
        IntStream.range(0, guesses.rows().titles().size()).forEach(matcher::add);
        guesses.mapping().sheetRule().runs().forEach(run -> ColumnRuns.apply(run, guesses));
        matcher.readOtherNumbers();
        FleetPlanHeaders.match(guesses);
        StockHeaders.inContext(guesses);
        SheetPurpose purpose = Purposes.apply(guesses);
        guesses.change(
                column -> ShopAndPoolHeaders.inContext(column, guesses.sheet().name(), guesses.all()));
        NetworkHeaders.match(guesses, purpose);
        matcher.readSpec2000();
        matcher.moveTurnaroundToDepot();
        matcher.reportBareTurnaround();
        matcher.readTypes();
        ColumnRuns.guessPeriods(guesses, purpose);
        SiteColumns.find(guesses, purpose);
        DateHeaders.inContext(guesses);
        matcher.dropRivals();
        Map<ListColumn, ColumnRole> doubts = QualifiedHeaders.match(guesses);
        StockHeaders.askAboutConditions(guesses);
        List<ListColumn> unknown =
                guesses.unknown().stream().filter(guesses::holdsNumbers).toList();
        matcher.offerProtection();
        matcher.reportSkipped();
        return new Outline(
                guesses.context().name(),
                guesses.mapping(),
                guesses.sheet().top(),
                guesses.rows(),
                Purposes.shown(purpose, guesses),
                guesses.all(),
                doubts,
                unknown,
                guesses.all().stream()
                        .filter(guesses::isSaid)
                        .map(ListColumn::index)
                        .collect(Collectors.toSet()),
                guesses.findings());
    }

    private void add(int index) {
        HeaderRows.Title title = guesses.rows().titles().get(index);
        if (title.text().isEmpty() && !guesses.isFilled(index)) {
            return;
        }
        Header bare = Header.of(title.text());
        Optional<Header> grouped = grouped(title, bare);
        boolean repeated = guesses.rows().titles().stream()
                        .filter(other -> other.text().equals(title.text()))
                        .count()
                > 1;
        String text = grouped.isPresent() || (!title.group().isEmpty() && repeated)
                ? title.group() + " " + title.text()
                : title.text();
        boolean unique = !text.isEmpty()
                && guesses.all().stream().noneMatch(column -> column.header().equals(text));
        String name = unique ? text : (text + " [" + SheetRow.letters(index) + "]").strip();
        Header header = grouped.orElse(bare);
        ListColumn column = new ListColumn(index, name, header.rule(), SheetCell.EMPTY);
        guesses.add(column, header);
        Optional<ColumnRule> chosen = guesses.mapping().ruleFor(name);
        if (chosen.isEmpty() && !repeated) {
            chosen = guesses.mapping()
                    .ruleFor(title.text())
                    .or(() -> guesses.mapping().ruleFor(title.bare()));
        }
        if (chosen.isPresent()) {
            guesses.say(column, chosen.get());
        } else if (ColumnRole.CONDITIONS.contains(column.role())
                && guesses.isFilled(index)
                && !guesses.holdsNumbers(column)) {
            // "Serviceable" may head a column of yes and no.
            guesses.set(column, ColumnRule.SKIP);
        }
    }

    /** Empty where the group adds nothing to what the header says by itself. */
    private static Optional<Header> grouped(HeaderRows.Title title, Header bare) {
        if (title.group().isEmpty()) {
            return Optional.empty();
        }
        if (ColumnRole.CONDITIONS.contains(bare.rule().role()) && SiteColumns.namesDepot(title.group())) {
            return Optional.of(new Header(bare.words(), bare.rule().at(Optional.of("Depot")), false, Optional.empty()));
        }
        String group = SiteColumns.namesDepot(title.group())
                ? "Depot"
                : SiteColumns.namesAnyBase(title.group()) ? "Base" : title.group();
        return Stream.of(group + " " + title.text(), title.text() + " " + group)
                .map(Header::of)
                .filter(Header::isKnown)
                .findFirst()
                .or(() -> bare.rule()
                        .role()
                        .atDepot()
                        .filter(role -> SiteColumns.namesDepot(group))
                        .map(role -> new Header(bare.words(), bare.rule().with(role), bare.loose(), Optional.empty())))
                .filter(header -> !header.rule().equals(bare.rule())
                        && header.rule().role().kind() != ColumnRole.Kind.TEXT);
    }

    /** Alternates may stand in numbered columns. Where only an old and a new number name the part, the new one is its own. */
    private void readOtherNumbers() {
        guesses.change(column -> {
            ColumnRule unnumbered =
                    Header.of(column.header().replaceFirst("[ #_]*\\d$", "")).rule();
            return column.isSkipped() && unnumbered.role().namesOtherNumber() ? unnumbered : column.rule();
        });
        if (guesses.has(ColumnRole.ALTERNATES::equals) && !guesses.has(ColumnRole.ITEM::equals)) {
            guesses.change(column ->
                    column.role().equals(ColumnRole.SUPERSEDED_BY) ? ColumnRule.of(ColumnRole.ITEM) : column.rule());
        }
    }

    /** In a provisioning list in ATA Spec 2000's codes, "Item" is the line's number, times are days, and scrap is per thousand. */
    private void readSpec2000() {
        boolean spec2000 =
                guesses.all().stream().anyMatch(column -> column.header().equalsIgnoreCase("PNR"));
        boolean partNumbers = guesses.all().stream()
                        .filter(column -> column.role().equals(ColumnRole.ITEM))
                        .count()
                > 1;
        guesses.change(column -> {
            String header = column.header().toUpperCase(Locale.ROOT);
            if (partNumbers && header.matches("ITEM(?: NO\\.?)?") && countsLines(column)) {
                findings.notice("Skipped " + column.place() + ", which numbers the lines.");
                return ColumnRule.SKIP;
            }
            if (header.equals("SCR") && spec2000) {
                findings.notice("Took " + column.place() + " to be per thousand removals, as in Spec 2000.");
                return column.rule().with(ColumnRule.Scale.PERMILLE);
            }
            if (spec2000 && (header.equals("TAT") || header.equals("LTM"))) {
                findings.notice("Took " + column.place() + " to be in days, as in Spec 2000.");
                return column.rule().with(ColumnUnit.DAY);
            }
            return column.rule();
        });
    }

    private boolean countsLines(ListColumn column) {
        return guesses.sample(column).stream()
                .allMatch(cell -> cell.text().strip().matches("\\d{1,5}"));
    }

    /** A bare TAT under "Base" cannot be the base's if that has a repair time too, and the depot has none. */
    private void moveTurnaroundToDepot() {
        if (guesses.has(role -> role.is(Field.REPAIR_TIME) || role.is(Field.REPAIR_RATE))
                && !guesses.has(role -> role.fills(Field.DEPOT_REPAIR_RATE))) {
            boolean channels = guesses.has(role -> role.is(Field.DEPOT_CHANNELS));
            guesses.change(column -> {
                if (!column.role().is(Field.TURNAROUND)
                        || !Header.of(guesses.title(column).text())
                                .rule()
                                .role()
                                .is(Field.DEPOT_TURNAROUND)) {
                    return column.rule();
                }
                Phrase taken =
                        Phrase.of("Took " + column.place() + " to be the depot's, since the base has a repair time.");
                findings.notice(
                        channels
                                ? taken.then(
                                                " It counts as hands-on time in the depot's benches; if it includes queueing, say that it means ")
                                        .then(ColumnRole.of(Field.DEPOT_TURNAROUND))
                                        .then(".")
                                : taken);
                return column.rule().with(ColumnRole.of(channels ? Field.DEPOT_REPAIR_TIME : Field.DEPOT_TURNAROUND));
            });
        }
    }

    /** Provisioning lists often mean the chance of no backorder by these words, which takes fewer spares. */
    private void offerProtection() {
        if (guesses.has(role -> role.is(Field.TARGET_MEASURE))) {
            return;
        }
        guesses.all().stream()
                .filter(column -> column.role().is(Field.MIN_FILL_RATE)
                        && Clues.mentions(column.header(), "confidence|protection"))
                .forEach(
                        column -> findings.notice(
                                "Took " + column.place()
                                        + " as the target. If it means the chance that no position stands empty, set the target measure to protection (--set targetMeasure=protection)."));
    }

    /** Among parts, a bare "Type" or "Model" is as likely the part's own. */
    private void readTypes() {
        boolean items = guesses.has(ColumnRole.ITEM::equals);
        guesses.change(column -> {
            if (items) {
                return column.role().equals(ColumnRole.TYPE) && column.header().matches("(?i)type|model")
                        ? ColumnRule.SKIP
                        : column.rule();
            }
            return column.header().equalsIgnoreCase("Type") ? ColumnRule.of(ColumnRole.TYPE) : column.rule();
        });
    }

    private void dropRivals() {
        for (ListColumn column : guesses.all()) {
            Optional<ListColumn> rival = guesses.all().stream()
                    .filter(other -> other.index() != column.index() && isRival(column, other))
                    .findFirst();
            if (rival.isPresent() && guesses.header(column).loose() && !guesses.isSettled(column)) {
                findings.notice(
                        "Skipped " + column.place() + ", since " + rival.get().place() + " says the same.");
                guesses.change(other -> other.index() == column.index() ? ColumnRule.SKIP : other.rule());
            }
        }
    }

    private boolean isRival(ListColumn column, ListColumn other) {
        if (column.role().equals(ColumnRole.TRANSIT)) {
            return other.role().is(Field.TIME_FROM_DEPOT) && guesses.has(role -> role.is(Field.TIME_TO_DEPOT));
        }
        return !column.isSkipped()
                && !column.role().mayRepeat()
                && column.role().equals(other.role())
                && column.rule().site().equals(other.rule().site())
                && (!guesses.header(other).loose() || column.role().kind() == ColumnRole.Kind.TEXT);
    }

    /** "Turnaround" is the id of the base's, but a planner who has no other column for the depot's may well mean that. */
    private void reportBareTurnaround() {
        if (guesses.has(role -> role.fills(Field.DEPOT_REPAIR_RATE))) {
            return;
        }
        guesses.all().stream()
                .filter(column -> column.role().is(Field.TURNAROUND)
                        && !guesses.isSaid(column)
                        && guesses.title(column).group().isEmpty()
                        && !Clues.mentions(column.header(), "base|local|btat"))
                .forEach(column -> findings.notice(Phrase.of("Took " + column.place()
                                + " as the turnaround of repairs at the base. If it is the depot's, say that it means ")
                        .then(ColumnRole.of(Field.DEPOT_TURNAROUND))
                        .then(".")));
    }

    private void reportSkipped() {
        for (ListColumn column : guesses.unknown()) {
            Optional<Phrase> doubt = guesses.header(column).doubt();
            if (!guesses.mapping().sheetRule().filter(column.header()).equals(RowFilter.NONE)) {
                continue;
            }
            if (doubt.isPresent()
                    && guesses.isFilled(column.index())
                    && Clues.breakdown(column.header()).isEmpty()) {
                findings.ask(
                        column.place(), doubt.get().then(". Mend the list, say what the column means, or skip it."));
            } else if (Clues.breakdown(column.header()).isPresent()) {
                findings.notice("Used " + column.place() + " only to tell rows apart.");
            } else {
                findings.skipped("Skipped " + column.place() + ", whose meaning is unknown.");
            }
        }
        for (ListColumn column : guesses.all()) {
            boolean plain = column.role().kind() != ColumnRole.Kind.TEXT
                    && column.rule().scale().isEmpty();
            boolean dated = column.role().equals(ColumnRole.PERIOD_REMOVALS)
                    || column.role().equals(ColumnRole.FLEET_IN_PERIOD);
            if (plain && !dated && hasUnusedMultiplier(column)) {
                findings.notice("Took the values in " + column.place()
                        + " as they stand, with no multiplier or percent from its header.");
            }
        }
    }

    private boolean hasUnusedMultiplier(ListColumn column) {
        HeaderWords words = guesses.header(column).words();
        return words.hasUnknownMultiplier()
                || (words.inPercent()
                        && !column.role().kind().share()
                        && !column.role().is(Field.FAILURE_RATE));
    }
}
