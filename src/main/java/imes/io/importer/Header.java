package imes.io.importer;

import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.text.Words;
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
    private static final Map<String, ColumnRole> KNOWN = known();

    private static Map<String, ColumnRole> known() {
        Map<String, ColumnRole> known = new HashMap<>();
        for (ColumnRole role : ColumnRole.ALL.subList(1, ColumnRole.ALL.size())) {
            Stream.concat(Stream.of(role.id(), role.label()), role.synonyms().stream())
                    .map(HeaderWords::new)
                    .forEach(name -> {
                        known.putIfAbsent(name.key(), role);
                        known.putIfAbsent(name.runTogether(), role);
                    });
        }
        return known;
    }

    static Header of(String text) {
        HeaderWords words = new HeaderWords(text.length() > LONGEST ? "" : text);
        ColumnRule rule = rule(words);
        Optional<String> doubt = rule.equals(ColumnRule.SKIP)
                ? nearMiss(words).map(role -> "it looks like " + role.id() + ", but its spelling or unit is unknown")
                : doubt(words, rule).map(cause -> "it looks like " + rule.role().id() + ", but " + cause);
        return new Header(words, doubt.isPresent() ? ColumnRule.SKIP : rule, doubt);
    }

    /** A user's rule for this column, with the units that it leaves open taken from the header where that is safe. */
    ColumnRule complete(ColumnRule chosen) {
        ColumnRule rule =
                chosen.scale().isEmpty() && words.inThousands() ? chosen.with(ColumnRule.Scale.THOUSANDS) : chosen;
        boolean inherits = rule.period().isEmpty()
                && rule.role().kind().timed()
                && words.periods().size() == 1
                && !words.hasUnknownMultiplier();
        return inherits ? rule.with(words.periods().get(0)) : rule;
    }

    /** How many different things a row's cells would mean, as headers. */
    static int fit(SheetRow row) {
        return (int) row.cells().stream()
                .filter(cell ->
                        cell.raw().length() <= LONGEST && cell.raw().chars().anyMatch(Character::isLetter))
                .map(cell -> rule(new HeaderWords(cell.raw())).role())
                .filter(role -> !role.equals(ColumnRole.SKIP))
                .distinct()
                .count();
    }

    private static ColumnRule rule(HeaderWords words) {
        ColumnRole whole = KNOWN.get(words.key());
        if (whole != null) {
            return scaled(whole, words);
        }
        List<ColumnUnit> periods = words.periods();
        // "Flight hours per year" is nothing but units.
        ColumnRole role = words.isUnit() && periods.stream().anyMatch(period -> period.hours() == 1)
                ? ColumnRole.USAGE
                : KNOWN.get(words.keyWithoutUnits());
        if (role == null) {
            return ColumnRule.SKIP;
        }
        List<ColumnUnit> stated = periods.stream()
                .filter(period -> !role.equals(ColumnRole.USAGE) || period.hours() != 1)
                .toList();
        if (stated.isEmpty()) {
            return scaled(role, words);
        }
        return stated.size() == 1 && role.kind().timed() ? scaled(role, words).with(stated.get(0)) : ColumnRule.SKIP;
    }

    /** A holding cost in percent is a rate on the price. */
    private static ColumnRule scaled(ColumnRole role, HeaderWords words) {
        ColumnRule rule = ColumnRule.of(Stream.of(ColumnRole.HOLDING_RATE, ColumnRole.DEPOT_HOLDING_RATE)
                .filter(rate -> words.inPercent() && rate.target().equals(role.target()))
                .findFirst()
                .orElse(role));
        return words.inThousands() ? rule.with(ColumnRule.Scale.THOUSANDS) : rule;
    }

    private static Optional<String> doubt(HeaderWords words, ColumnRule rule) {
        ColumnRole role = rule.role();
        boolean running = rule.period().filter(ColumnUnit::running).isPresent();
        if (words.inPercent() && !role.kind().share()) {
            return Optional.of("its header says percent");
        }
        if (COUNTS.contains(words.keyWithoutUnits()) && !words.perUnit() && !running) {
            return Optional.of("it may count a whole site, where the rate must be of one unit or channel");
        }
        if (words.perSystem()
                && !role.equals(ColumnRole.USAGE)
                && !role.fills(Field.PER_SYSTEM)
                && !role.fills(Field.SHORTAGE_COST)) {
            return Optional.of("it is for a whole aircraft or system, where it must be for one unit");
        }
        if (running && !role.takesRunningHours()) {
            return Optional.of("it counts operating hours, where it must count the calendar");
        }
        return role.kind() == ColumnRole.Kind.PER_TIME
                        && !role.equals(ColumnRole.USAGE)
                        && !running
                        && words.hasLoneLetter()
                ? Optional.of("its single letter may be a symbol or a unit of time")
                : Optional.empty();
    }

    private static Optional<ColumnRole> nearMiss(HeaderWords words) {
        ColumnRole withoutUnit =
                KNOWN.get(new HeaderWords(words.text().replaceAll("(?i)\\s*([(\\[/]|\\b(per|in)\\b).*", "")).key());
        if (withoutUnit != null && withoutUnit.kind() != ColumnRole.Kind.TEXT) {
            return Optional.of(withoutUnit);
        }
        String key = words.key();
        return ColumnRole.ALL.stream()
                .filter(role -> role.target().isPresent()
                        && Words.distance(key, new HeaderWords(role.id()).key()) <= (key.length() > 8 ? 2 : 1))
                .findFirst();
    }
}
