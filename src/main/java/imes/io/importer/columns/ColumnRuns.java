package imes.io.importer.columns;

import imes.io.importer.mapping.ColumnRun;
import imes.io.importer.mapping.ListColumn;
import imes.io.importer.mapping.SheetPurpose;
import imes.io.importer.vocabulary.Clues;
import imes.io.importer.vocabulary.ColumnRole;
import imes.io.importer.vocabulary.ColumnRule;
import imes.io.importer.vocabulary.ColumnUnit;
import imes.io.importer.vocabulary.Period;
import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.text.Words;
import java.util.List;
import java.util.Optional;

/** Gives a run of columns its meaning: as the user says, or as headers that are periods suggest. */
final class ColumnRuns {
    private static final String HISTORY = "removals?|failures?|demand|usage|issues?|consumption|history";
    static final String NO_HISTORY =
            "forecasts?|budget|planned|prices?|costs?|spend|hours|stock|inventory|receipts?|orders?|purchases?";

    private ColumnRuns() {}

    /** What the user has said of a single column comes first. A run that this sheet lacks may be another's. */
    static void apply(ColumnRun run, ColumnGuesses guesses) {
        List<ListColumn> all = guesses.all();
        int from = find(run.from(), all);
        int to = run.to().isEmpty() ? all.size() - 1 : find(run.to(), all);
        if (from < 0 || to < 0) {
            return;
        }
        guesses.findings().applied(run.columns());
        for (ListColumn column : all.subList(Math.min(from, to), Math.max(from, to) + 1)) {
            if (guesses.mapping().ruleFor(column.header()).isPresent()) {
                continue;
            }
            if (column.header().matches("(?i)(?:grand )?totals?|sum")) {
                guesses.findings().notice("Skipped " + column.place() + ", which is a total.");
                guesses.settle(column, ColumnRule.SKIP);
            } else {
                guesses.say(column, run.isOfSites() ? run.rule().at(Optional.of(column.header())) : run.rule());
            }
        }
    }

    /** By its header, or else by its letter; -1 if there is none. */
    private static int find(String name, List<ListColumn> columns) {
        for (boolean byLetter : List.of(false, true)) {
            for (int i = 0; i < columns.size(); i++) {
                if (Words.name(name)
                        .equalsIgnoreCase(
                                byLetter
                                        ? SheetRow.letters(columns.get(i).index())
                                        : columns.get(i).header())) {
                    return i;
                }
            }
        }
        return -1;
    }

    static void guessPeriods(ColumnGuesses guesses, SheetPurpose purpose) {
        if (!guesses.has(ColumnRole.ITEM::equals)
                || guesses.has(ColumnRole.REMOVAL_DATE::equals)
                || guesses.has(ColumnRole.PERIOD_REMOVALS::equals)) {
            return;
        }
        List<ListColumn> run = guesses.unknown().stream()
                .filter(column -> !Period.of(guesses.title(column).text()).isEmpty())
                .toList();
        if (run.size() < 2 || run.stream().noneMatch(guesses::holdsNumbers)) {
            return;
        }
        Optional<ColumnUnit> length = Period.lengthOfRun(
                        run.stream().map(column -> guesses.title(column).text()).toList())
                .or(() -> Period.lengthOfRun(run.stream()
                        .map(column -> guesses.title(column).group() + " "
                                + guesses.title(column).text())
                        .toList()));
        String columns = run.get(0).header() + ".." + run.get(run.size() - 1).header();
        if (isAside(guesses, run, length)) {
            return;
        }
        Optional<String> doubt = length.isEmpty()
                ? Optional.of("some periods are missing or out of order")
                : doubt(guesses, run, purpose);
        for (ListColumn column : run) {
            guesses.settle(
                    column,
                    doubt.isPresent()
                            ? ColumnRule.SKIP
                            : ColumnRule.of(ColumnRole.PERIOD_REMOVALS).with(length.orElseThrow()));
        }
        doubt.ifPresent(why -> guesses.findings()
                .ask(
                        run.get(0).place(),
                        "it starts a run of periods, but " + why
                                + ". If they count the removals, say that the columns are periods (--periods \""
                                + columns + "="
                                + length.orElse(ColumnUnit.MONTH).key() + "\"). Otherwise skip them (--skip-columns \""
                                + columns + "\")."));
    }

    /** Beside the rates, a few years are more likely a budget than a history, and a forecast is none. They stay unknown columns. */
    private static boolean isAside(ColumnGuesses guesses, List<ListColumn> run, Optional<ColumnUnit> length) {
        String group = guesses.title(run.get(0)).group() + " " + run.get(0).header();
        return guesses.has(role -> role.fills(Field.FAILURE_RATE))
                && guesses.mapping()
                        .sheetRule()
                        .purpose()
                        .filter(SheetPurpose.REMOVALS::equals)
                        .isEmpty()
                && (Clues.mentions(group, NO_HISTORY)
                        || (length.equals(Optional.of(ColumnUnit.YEAR)) && !Clues.mentions(group, HISTORY)));
    }

    private static Optional<String> doubt(ColumnGuesses guesses, List<ListColumn> run, SheetPurpose purpose) {
        if (guesses.mapping().sheetRule().purpose().equals(Optional.of(SheetPurpose.REMOVALS))) {
            return Optional.empty();
        }
        String group = guesses.title(run.get(0)).group();
        String about = group.matches("[\\d ]*") ? String.join(" ", guesses.titles()) : group;
        if (purpose == SheetPurpose.STOCK || Clues.mentions(about, NO_HISTORY)) {
            return Optional.of("they may not be past removals");
        }
        boolean named = Clues.mentions(about + " " + run.get(0).header(), HISTORY);
        if (!named && guesses.has(role -> role.fills(Field.FAILURE_RATE))) {
            return Optional.of("the list states a rate too, and nothing says what they count");
        }
        return Optional.empty();
    }
}
