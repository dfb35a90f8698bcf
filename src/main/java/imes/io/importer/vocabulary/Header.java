package imes.io.importer.vocabulary;

import imes.io.sheet.SheetRow;
import imes.tables.Field;
import imes.tables.VersionOne;
import imes.text.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a column's header says by itself.
 *
 * @param loose whether it gives way to another column that means the same
 * @param doubt why a header that looks familiar cannot be trusted; such a column is asked about, never read or skipped
 */
public record Header(HeaderWords words, ColumnRule rule, boolean loose, Optional<Phrase> doubt) {
    private static final int LONGEST = 120;
    private static final Set<String> COUNTS = Set.of("failures", "removals", "repairs");
    private static final Map<String, ColumnRole> KNOWN = new HashMap<>();
    private static final Set<String> LOOSE = new HashSet<>();

    static {
        for (ColumnRole role : ColumnRole.ALL.subList(1, ColumnRole.ALL.size())) {
            if (ColumnRole.CONDITIONS.contains(role)) {
                // "In repair" and "In transit" need the small words that a key leaves out.
                continue;
            }
            Stream.of(List.of(role.id(), role.label()), Synonyms.plain(role), Synonyms.loose(role))
                    .flatMap(List::stream)
                    .map(HeaderWords::new)
                    .forEach(name -> {
                        KNOWN.putIfAbsent(name.key(), role);
                        KNOWN.putIfAbsent(name.runTogether(), role);
                    });
            Synonyms.loose(role).forEach(name -> LOOSE.add(new HeaderWords(name).key()));
        }
    }

    public static Header of(String text) {
        HeaderWords words = new HeaderWords(text.length() > LONGEST ? "" : text);
        ColumnRule rule = rule(words);
        Optional<Phrase> doubt = rule.equals(ColumnRule.SKIP)
                ? nearMiss(words)
                        .map(role ->
                                Phrase.of("it looks like ").then(role).then(", but its spelling or unit is unknown"))
                : doubt(words, rule)
                        .map(cause ->
                                Phrase.of("it looks like ").then(rule.role()).then(", but " + cause));
        return new Header(
                words,
                doubt.isPresent() ? ColumnRule.SKIP : rule,
                LOOSE.contains(words.key())
                        || LOOSE.contains(words.keyWithoutUnits())
                        || rule.role().equals(ColumnRole.TRANSIT),
                doubt);
    }

    public boolean isKnown() {
        return !rule.equals(ColumnRule.SKIP);
    }

    /** A user's rule for this column, with the units that it leaves open taken from the header where that is safe. */
    public ColumnRule complete(ColumnRule chosen) {
        ColumnRule rule = chosen.scale().isEmpty() ? scaled(chosen, words) : chosen;
        boolean inherits = rule.period().isEmpty()
                && rule.role().takesPeriod()
                && words.periods().size() == 1
                && !words.hasUnknownMultiplier();
        return inherits ? rule.with(words.periods().get(0)) : rule;
    }

    /** How many different things a row's cells would mean, as headers. */
    public static int fit(SheetRow row) {
        return (int) row.cells().stream()
                .filter(cell ->
                        cell.raw().length() <= LONGEST && cell.raw().chars().anyMatch(Character::isLetter))
                .map(cell -> rule(new HeaderWords(cell.raw())).role())
                .filter(role -> !role.equals(ColumnRole.SKIP))
                .distinct()
                .count();
    }

    private static ColumnRule rule(HeaderWords words) {
        ColumnRole whole = Clues.condition(words).orElse(KNOWN.get(words.key()));
        if (whole != null) {
            return named(whole, words);
        }
        List<ColumnUnit> periods = words.periods();
        // "Flight hours per year" and "FIT" are nothing but units.
        ColumnRole role = !words.isUnit()
                ? KNOWN.get(words.keyWithoutUnits())
                : periods.stream().anyMatch(period -> period.hours() == 1)
                        ? ColumnRole.of(Field.HOURS_RUN)
                        : periods.equals(List.of(ColumnUnit.BILLION_RUNNING_HOURS))
                                        && words.text().contains("FIT")
                                ? ColumnRole.of(Field.FAILURE_RATE)
                                : null;
        if (role == null) {
            return ColumnRule.SKIP;
        }
        List<ColumnUnit> stated = periods.stream()
                .filter(period -> !role.is(Field.HOURS_RUN) || period.hours() != 1)
                .distinct()
                .toList();
        if (stated.isEmpty()) {
            return named(role, words);
        }
        return stated.size() == 1 && role.kind().timed() ? named(role, words).with(stated.get(0)) : ColumnRule.SKIP;
    }

    /** A holding cost in percent is a rate on the price. */
    private static ColumnRule named(ColumnRole role, HeaderWords words) {
        return scaled(ColumnRule.of(words.inPercent() ? asRate(role) : role), words);
    }

    /** The holding rate for a holding cost; any other role as it is. */
    public static ColumnRole asRate(ColumnRole role) {
        return role.is(Field.HOLDING_COST)
                ? ColumnRole.of(Field.HOLDING_RATE)
                : role.is(Field.DEPOT_HOLDING_COST) ? ColumnRole.of(Field.DEPOT_HOLDING_RATE) : role;
    }

    private static ColumnRule scaled(ColumnRule rule, HeaderWords words) {
        return words.inThousands()
                ? rule.with(ColumnRule.Scale.THOUSANDS)
                : words.inPermille() && rule.role().kind().share() ? rule.with(ColumnRule.Scale.PERMILLE) : rule;
    }

    private static Optional<String> doubt(HeaderWords words, ColumnRule rule) {
        ColumnRole role = rule.role();
        boolean running = rule.period().filter(ColumnUnit::running).isPresent();
        if ((words.inPercent() && !role.kind().share() && !role.is(Field.FAILURE_RATE))
                || (words.inPermille() && !role.kind().share())) {
            return Optional.of(
                    words.inPercent() ? "its header says percent" : "its header says per thousand, and not of what");
        }
        if (COUNTS.contains(words.keyWithoutUnits()) && !words.perUnit() && !running) {
            return Optional.of("it may count a whole site" + (role.is(Field.FAILURE_RATE) ? " (siteRemovals)" : "")
                    + ", where the rate must be of one unit or bench");
        }
        return doubtAboutUnit(words, role, running);
    }

    private static Optional<String> doubtAboutUnit(HeaderWords words, ColumnRole role, boolean running) {
        boolean usage = role.term().filter(Field::isUsage).isPresent();
        if (words.perSystem() && !usage && !role.fills(Field.PER_SYSTEM) && !role.fills(Field.SHORTAGE_COST)) {
            return Optional.of("it is for a whole aircraft or system, where it must be for one unit");
        }
        if (running && !role.takesRunningHours()) {
            return Optional.of("it counts operating hours, where it must count the calendar");
        }
        return role.kind() == ColumnRole.Kind.PER_TIME && !usage && !running && words.hasLoneLetter()
                ? Optional.of("its single letter may be a symbol or a unit of time")
                : Optional.empty();
    }

    /** Only for what a plan cannot do without; a list may well have a "Lead time (shifts)" that nothing needs. */
    private static Optional<ColumnRole> nearMiss(HeaderWords words) {
        String bare = new HeaderWords(words.text().replaceAll("(?i)\\s*([(\\[/]|\\b(per|in)\\b).*", "")).key();
        ColumnRole withoutUnit = LOOSE.contains(bare) ? null : KNOWN.get(bare);
        if (withoutUnit != null && (isEssential(withoutUnit) || withoutUnit.is(Field.HOURS_RUN))) {
            return Optional.of(withoutUnit);
        }
        String key = words.key();
        return ColumnRole.ALL.stream()
                .filter(role -> isEssential(role)
                        && !role.equals(ColumnRole.TRANSIT)
                        && Words.distance(key, new HeaderWords(role.id()).key()) <= (key.length() > 8 ? 2 : 1))
                .findFirst();
    }

    private static boolean isEssential(ColumnRole role) {
        return role.target().filter(VersionOne::has).isPresent()
                && !role.namesShop()
                && !ColumnRole.CONDITIONS.contains(role);
    }
}
