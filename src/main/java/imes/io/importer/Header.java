package imes.io.importer;

import imes.io.sheet.SheetRow;
import imes.model.Field;
import imes.model.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a column's header says by itself.
 *
 * @param doubt why a header that looks familiar cannot be trusted; such a column is asked about, never read or skipped
 */
record Header(HeaderWords words, ColumnRule rule, Optional<String> doubt) {
    private static final int LONGEST = 120;
    private static final Set<String> COUNTS = Set.of("failures", "removals", "repairs");
    private static final Map<String, Meaning> KNOWN = known();

    private static Map<String, Meaning> known() {
        Map<String, Meaning> known = new HashMap<>();
        for (Meaning meaning : Meaning.ALL.subList(1, Meaning.ALL.size())) {
            Stream.concat(Stream.of(meaning.id(), meaning.label()), meaning.synonyms().stream())
                    .map(HeaderWords::new)
                    .forEach(name -> {
                        known.putIfAbsent(name.key(), meaning);
                        known.putIfAbsent(name.runTogether(), meaning);
                    });
        }
        return known;
    }

    static Header of(String text) {
        HeaderWords words = new HeaderWords(text.length() > LONGEST ? "" : text);
        ColumnRule rule = rule(words);
        Optional<String> doubt = rule.equals(ColumnRule.SKIP)
                ? nearMiss(words)
                        .map(meaning -> "it looks like " + meaning.id() + ", but its spelling or unit is unknown")
                : doubt(words, rule)
                        .map(cause -> "it looks like " + rule.meaning().id() + ", but " + cause);
        return new Header(words, doubt.isPresent() ? ColumnRule.SKIP : rule, doubt);
    }

    /** A user's rule for this column, with the units that it leaves open taken from the header where that is safe. */
    ColumnRule complete(ColumnRule chosen) {
        ColumnRule rule =
                chosen.scale().isEmpty() && words.inThousands() ? chosen.with(ColumnRule.Scale.THOUSANDS) : chosen;
        boolean inherits = rule.period().isEmpty()
                && rule.meaning().kind().timed()
                && words.periods().size() == 1
                && !words.hasUnknownMultiplier();
        return inherits ? rule.with(words.periods().get(0)) : rule;
    }

    /** How many different things a row's cells would mean, as headers. */
    static int fit(SheetRow row) {
        return (int) row.cells().stream()
                .filter(cell ->
                        cell.raw().length() <= LONGEST && cell.raw().chars().anyMatch(Character::isLetter))
                .map(cell -> rule(new HeaderWords(cell.raw())).meaning())
                .filter(meaning -> !meaning.equals(Meaning.SKIP))
                .distinct()
                .count();
    }

    private static ColumnRule rule(HeaderWords words) {
        Meaning whole = KNOWN.get(words.key());
        if (whole != null) {
            return scaled(whole, words);
        }
        List<Period> periods = words.periods();
        // "Flight hours per year" is nothing but units.
        Meaning meaning = words.isUnit() && periods.stream().anyMatch(period -> period.hours() == 1)
                ? Meaning.USAGE
                : KNOWN.get(words.keyWithoutUnits());
        if (meaning == null) {
            return ColumnRule.SKIP;
        }
        List<Period> stated = periods.stream()
                .filter(period -> !meaning.equals(Meaning.USAGE) || period.hours() != 1)
                .toList();
        if (stated.isEmpty()) {
            return scaled(meaning, words);
        }
        return stated.size() == 1 && meaning.kind().timed()
                ? scaled(meaning, words).with(stated.get(0))
                : ColumnRule.SKIP;
    }

    /** A holding cost in percent is a rate on the price. */
    private static ColumnRule scaled(Meaning meaning, HeaderWords words) {
        ColumnRule rule = ColumnRule.of(Stream.of(Meaning.HOLDING_RATE, Meaning.DEPOT_HOLDING_RATE)
                .filter(rate -> words.inPercent() && rate.target().equals(meaning.target()))
                .findFirst()
                .orElse(meaning));
        return words.inThousands() ? rule.with(ColumnRule.Scale.THOUSANDS) : rule;
    }

    private static Optional<String> doubt(HeaderWords words, ColumnRule rule) {
        Meaning meaning = rule.meaning();
        boolean running = rule.period().filter(Period::running).isPresent();
        if (words.inPercent() && !meaning.kind().share()) {
            return Optional.of("its header says percent");
        }
        if (COUNTS.contains(words.keyWithoutUnits()) && !words.perUnit() && !running) {
            return Optional.of("it may count a whole site, where the rate must be of one unit or channel");
        }
        if (words.perSystem()
                && !meaning.equals(Meaning.USAGE)
                && !meaning.fills(Field.PER_SYSTEM)
                && !meaning.fills(Field.SHORTAGE_COST)) {
            return Optional.of("it is for a whole aircraft or system, where it must be for one unit");
        }
        if (running && !meaning.takesRunningHours()) {
            return Optional.of("it counts operating hours, where it must count the calendar");
        }
        return meaning.kind() == Meaning.Kind.PER_TIME
                        && !meaning.equals(Meaning.USAGE)
                        && !running
                        && words.hasLoneLetter()
                ? Optional.of("its single letter may be a symbol or a unit of time")
                : Optional.empty();
    }

    private static Optional<Meaning> nearMiss(HeaderWords words) {
        Meaning withoutUnit =
                KNOWN.get(new HeaderWords(words.text().replaceAll("(?i)\\s*([(\\[/]|\\b(per|in)\\b).*", "")).key());
        if (withoutUnit != null && withoutUnit.kind() != Meaning.Kind.TEXT) {
            return Optional.of(withoutUnit);
        }
        String key = words.key();
        return Meaning.ALL.stream()
                .filter(meaning -> meaning.target().isPresent()
                        && Words.distance(key, new HeaderWords(meaning.id()).key()) <= (key.length() > 8 ? 2 : 1))
                .findFirst();
    }
}
