package imes.io.importer;

import static java.util.stream.Collectors.joining;

import imes.io.sheet.SheetRow;
import imes.model.Field;
import imes.model.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a column's header says by itself.
 *
 * @param percentSign whether it mentions percent, which the cells may or may not bear out
 * @param nearMiss what it would mean but for a slip or an unknown unit; such a column is asked about, never skipped
 */
record Header(ColumnRule rule, boolean percentSign, Optional<String> currency, Optional<Meaning> nearMiss) {
    private static final int LONGEST = 120;
    private static final Pattern WORD_BREAK =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\d)(?=\\p{L})|[^\\p{L}\\d]+");
    private static final Pattern CURRENCY = Pattern.compile(
            "\\p{Sc}|\\b(?:USD|EUR|GBP|CHF|KRW|JPY|CNY|CAD|AUD|NOK|SEK|DKK|INR)\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern RUNNING_HOURS =
            Pattern.compile("\\b(?:flight|flying|operating|running|block|run) (?:hours?|hrs?|h)\\b");
    private static final Pattern PER_THING =
            Pattern.compile("\\bper (?:aircraft|ac|a c|system|ship|machine|vehicle|unit|spare|backorder|channel)\\b");
    private static final Set<String> FILLERS = Set.of(
            "",
            "per",
            "in",
            "of",
            "the",
            "and",
            "mean",
            "average",
            "avg",
            "calendar",
            "percent",
            "pct",
            "percentage",
            "pcs",
            "ea");
    private static final Map<String, Meaning> KNOWN = known();

    private static Map<String, Meaning> known() {
        Map<String, Meaning> known = new LinkedHashMap<>();
        for (Meaning meaning : Meaning.ALL.subList(1, Meaning.ALL.size())) {
            Stream.concat(Stream.of(meaning.id(), meaning.label()), meaning.synonyms().stream())
                    .forEach(name -> {
                        known.putIfAbsent(key(words(name)), meaning);
                        // In capitals throughout, "perSystem" has no break to find its small word by.
                        known.putIfAbsent(words(name).replace(" ", ""), meaning);
                    });
        }
        return known;
    }

    static Header of(String text) {
        if (text.length() > LONGEST) {
            return new Header(ColumnRule.SKIP, false, Optional.empty(), Optional.empty());
        }
        Matcher currency = CURRENCY.matcher(text);
        String words = words(CURRENCY.matcher(text).replaceAll(" "));
        boolean percent = text.contains("%") || words.matches(".*\\b(percent|pct|percentage)\\b.*");
        ColumnRule rule = rule(words, percent);
        return new Header(
                rule,
                percent,
                currency.find() ? Optional.of(currency.group().toUpperCase(Locale.ROOT)) : Optional.empty(),
                rule.equals(ColumnRule.SKIP) ? nearMiss(text, words) : Optional.empty());
    }

    /** The one unit of time that a header mentions, whatever else it says. */
    static Optional<Period> period(String text) {
        List<Period> periods = periods(unitWords(words(text)));
        return periods.size() == 1 ? Optional.of(periods.get(0)) : Optional.empty();
    }

    /** Whether a cell holds a unit and nothing else, as in a row of units under the headers. */
    static boolean isUnit(String text) {
        return unitWords(words(CURRENCY.matcher(text).replaceAll(" "))).stream()
                .allMatch(word -> FILLERS.contains(word) || Period.forWord(word).isPresent());
    }

    /** How many different things a row's cells would mean, as headers. */
    static int fit(SheetRow row) {
        return (int) row.cells().stream()
                .filter(cell ->
                        cell.raw().length() <= LONGEST && cell.raw().chars().anyMatch(Character::isLetter))
                .map(cell -> rule(words(CURRENCY.matcher(cell.raw()).replaceAll(" ")), false)
                        .meaning())
                .filter(meaning -> !meaning.equals(Meaning.SKIP))
                .distinct()
                .count();
    }

    private static ColumnRule rule(String words, boolean percent) {
        Meaning whole = KNOWN.get(key(words));
        if (whole != null) {
            return ColumnRule.of(orRate(whole, percent));
        }
        List<String> parts = unitWords(words);
        List<Period> periods = periods(parts);
        String rest = key(
                parts.stream().filter(word -> Period.forWord(word).isEmpty()).collect(joining(" ")));
        // "Flight hours per year" is nothing but units.
        Meaning meaning = rest.isEmpty() && periods.stream().anyMatch(period -> period.hours() == 1)
                ? Meaning.USAGE
                : KNOWN.get(rest);
        if (meaning == null) {
            return ColumnRule.SKIP;
        }
        boolean usage = meaning.equals(Meaning.USAGE);
        List<Period> stated =
                periods.stream().filter(period -> !usage || period.hours() != 1).toList();

        ColumnRule rule = ColumnRule.of(orRate(meaning, percent));
        if (stated.isEmpty()) {
            return rule;
        }
        return stated.size() == 1 && meaning.kind().timed() ? rule.with(stated.get(0)) : ColumnRule.SKIP;
    }

    /** The words, with each unit of several words made one. */
    private static List<String> unitWords(String words) {
        return List.of(RUNNING_HOURS
                .matcher(PER_THING.matcher(words).replaceAll(""))
                .replaceAll("fh")
                .replaceAll("\\b(?:1 ?000|thousand|k) (?:fh|hours?|hrs?|h)\\b", "kfh")
                .replaceAll("\\b(?:1 ?000 ?000|million) (?:fh|hours?|hrs?|h)\\b", "fpmh")
                .replaceAll("\\bp a\\b", "pa")
                .replaceAll("\\b1 (?=\\p{L})", "")
                .split(" ", -1));
    }

    private static List<Period> periods(List<String> words) {
        return words.stream().flatMap(word -> Period.forWord(word).stream()).toList();
    }

    /** "Holding cost (%)" is a rate on the price. */
    private static Meaning orRate(Meaning meaning, boolean percent) {
        return percent && meaning.equals(Meaning.of(Field.HOLDING_COST)) ? Meaning.HOLDING_RATE : meaning;
    }

    private static Optional<Meaning> nearMiss(String text, String words) {
        Meaning withoutUnit = KNOWN.get(key(words(text.replaceAll("\\s*([(\\[]|\\b(per|in)\\b).*", ""))));
        if (withoutUnit != null && withoutUnit.kind() != Meaning.Kind.TEXT) {
            return Optional.of(withoutUnit);
        }
        String key = key(words);
        return Meaning.ALL.stream()
                .filter(meaning -> meaning.target().isPresent()
                        && Words.distance(key, key(words(meaning.id()))) <= (key.length() > 8 ? 2 : 1))
                .findFirst();
    }

    private static String words(String text) {
        return String.join(" ", WORD_BREAK.split(Words.keyword(text), -1))
                .toLowerCase(Locale.ROOT)
                .replaceAll(" +", " ")
                .strip();
    }

    /** Headers match whatever their capitals, spaces and small words. */
    private static String key(String words) {
        return Stream.of(words.split(" ", -1))
                .filter(word -> !FILLERS.contains(word))
                .collect(joining());
    }
}
