package imes.io.importer.vocabulary;

import static java.util.stream.Collectors.joining;

import imes.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words of a header, sorted into those that name a thing and those that name a unit. */
public record HeaderWords(String text) {
    private static final String MONEY =
            "\\b(?:US|CA?|AU?|NZ|HK|SG?|R|MX)\\$|\\p{Sc}|(?:USD|EUR|GBP|CHF|KRW|JPY|CNY|CAD|AUD|NOK|SEK|DKK|INR)\\b";
    private static final Pattern CURRENCY =
            Pattern.compile("(?:(?<!\\p{L})|(?=\\p{Sc}))(?:" + MONEY + ")", Pattern.CASE_INSENSITIVE);
    private static final Pattern THOUSANDS_OF_MONEY = Pattern.compile(
            "\\b(?:k|thousands?(?: of)?) ?(" + MONEY + ")|(" + MONEY + ") ?(?:k\\b|'000)", Pattern.CASE_INSENSITIVE);
    private static final Pattern WORD_BREAK =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\d)(?=\\p{L})|[^\\p{L}\\d]+");
    /** A lone letter before a word, as in "dTAT" or "h cost", is part of the name and never a unit. */
    private static final Pattern PREFIX =
            Pattern.compile("^\\h*[dhwy](?=\\p{Lu})|^\\h*(?i:[dhwy])[ _.-](?=\\p{L})(?!(?i:per)\\b)");

    private static final Pattern RUNNING_HOURS =
            Pattern.compile("\\b(?:flight|flying|operating|running|block|run) (?:hours?|hrs?|h)\\b");
    private static final Pattern PER_SYSTEM =
            Pattern.compile("\\bper (?:aircraft|ac|a c|system|ship|machine|vehicle)\\b");
    private static final Pattern PER_UNIT = Pattern.compile("\\bper (?:unit|spare|backorder|channel|bench)\\b");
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

    public Optional<String> currency() {
        Matcher currency = CURRENCY.matcher(withoutThousands());
        return currency.find() ? Optional.of(currency.group().toUpperCase(Locale.ROOT)) : Optional.empty();
    }

    /** As in "k€" or "USD '000". */
    public boolean inThousands() {
        return THOUSANDS_OF_MONEY.matcher(text).find();
    }

    public boolean inPercent() {
        return Words.keyword(text).contains("%") || words().matches(".*\\b(percent|pct|percentage)\\b.*");
    }

    boolean inPermille() {
        return text.contains("‰") || words().matches(".*\\bper (?:1 ?000|thousand|mille)$");
    }

    public boolean perSystem() {
        return PER_SYSTEM.matcher(words()).find();
    }

    boolean perUnit() {
        return PER_UNIT.matcher(words()).find();
    }

    public boolean byCalendar() {
        return words().contains("calendar");
    }

    /** As in "Holding cost (h)", where the letter may be the paper's symbol and no unit. */
    boolean hasLoneLetter() {
        return Pattern.compile("(?<![/\\p{L}]|per |/ )[hdwy](?!\\p{L})", Pattern.CASE_INSENSITIVE)
                .matcher(text)
                .find();
    }

    /** As in "per 500 FH" or "M€": a number or a prefix that no known unit accounts for. */
    public boolean hasUnknownMultiplier() {
        return unitWords().stream().anyMatch(word -> word.matches("\\d{2,}|[km]|mio|thousands?|millions?"))
                && !inPermille();
    }

    /** Whether it is a unit and nothing else, as in a row of units under the headers. */
    public boolean isUnit() {
        return keyWithoutUnits().isEmpty();
    }

    List<ColumnUnit> periods() {
        return unitWords().stream()
                .flatMap(word -> ColumnUnit.forWord(word).stream())
                .toList();
    }

    /** Headers match whatever their capitals, spaces and small words. */
    public String key() {
        return key(Stream.of(words().split(" ", -1)));
    }

    /** In capitals throughout, "perSystem" has no break to find its small word by. */
    String runTogether() {
        return words().replace(" ", "");
    }

    public String keyWithoutUnits() {
        return key(unitWords().stream().filter(word -> ColumnUnit.forWord(word).isEmpty()));
    }

    private static String key(Stream<String> words) {
        return words.filter(word -> !FILLERS.contains(word)).collect(joining());
    }

    private String withoutThousands() {
        return THOUSANDS_OF_MONEY
                .matcher(Words.keyword(text))
                .replaceAll(" $1$2 ")
                .replace("⁶", "^6")
                .replace("⁹", "^9")
                .replaceAll("\\b1[eE]([69])\\b", "10^$1");
    }

    /** In lower case, with single spaces and no marks. */
    public String words() {
        return String.join(
                        " ",
                        WORD_BREAK.split(
                                PREFIX.matcher(CURRENCY.matcher(withoutThousands())
                                                .replaceAll(" "))
                                        .replaceAll(letter -> letter.group()
                                                .strip()
                                                .toUpperCase(Locale.ROOT)
                                                .substring(0, 1)),
                                -1))
                .toLowerCase(Locale.ROOT)
                .replaceAll(" +", " ")
                .strip();
    }

    /** The words, with each unit of several words made one. */
    private List<String> unitWords() {
        return List.of(RUNNING_HOURS
                .matcher(PER_UNIT.matcher(PER_SYSTEM.matcher(words()).replaceAll(""))
                        .replaceAll(""))
                .replaceAll("fh")
                .replaceAll("\\b100 (?:fh|hours?|hrs?|h)\\b", "hfh")
                .replaceAll("\\b(?:1 ?000|thousand|k) (?:fh|hours?|hrs?|h)\\b", "kfh")
                .replaceAll("\\b(?:1 ?000 ?000|million) (?:fh|hours?|hrs?|h)\\b", "fpmh")
                .replaceAll("\\b(?:10 9|billion) (?:fh|hours?|hrs?|h)\\b", "fit")
                .replaceAll("\\b10 6 (?:fh|hours?|hrs?|h)\\b", "fpmh")
                .replaceAll("\\bper (?:1 ?000|thousand|mille)$", "")
                .replaceAll("\\bp a\\b", "pa")
                .replaceAll("\\b1 (?=\\p{L})", "")
                .split(" ", -1));
    }
}
