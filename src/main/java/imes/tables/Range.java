package imes.tables;

import imes.model.Limits;
import java.util.List;
import java.util.Locale;

/** The values that a field or an option allows, and the words for them. */
public enum Range {
    FLEET(1, Limits.FLEET),
    UNITS(0, Limits.FLEET),
    FLAG(0, 1, true, "yes or no"),
    MEASURE(0, 2, true, "shelf, removals or protection"),
    PERIOD(0, 3, true, "week, month, quarter or year"),
    /** No single number is allowed in this or in the next nine. */
    NOUN(1, 0, true, "a word such as aircraft"),
    SHOP(1, 0, true, "a shop's name"),
    BASE(1, 0, true, "a base's name"),
    DATE(1, 0, true, "a month such as 2024-01, or a day such as 2024-01-15"),
    COUNTS(1, 0, true, "a whole number of 0 or more for each period, such as 0 1 0 2"),
    HOURS(1, 0, true, "a number of 0 or more for each period, such as 1200 1250.5 0"),
    LOG(1, 0, true, "the day of each removal, with any quantity after it, such as 2024-03-05, 2024-04-01 x3"),
    MONTH(1, 0, true, "a month such as 2027-03 or Mar 2027"),
    SEASON(1, 0, true, "twelve factors, January first, or only the months that differ from 1, such as Jun-Aug 1.4"),
    DUE(1, 0, true, "the units and their month, such as 2 in Mar 2027, 1 in Jun 2027"),
    SPARES(0, Limits.SPARES),
    CHANNELS(1, Limits.CHANNELS),
    CHANNEL_CHANGE(-Limits.CHANNELS, Limits.CHANNELS),
    PIXELS(200, 6_000),
    SHARE(0, 1, "a share from 0 to 1 (0% to 100%)"),
    TARGET(0, Math.nextDown(1.0), "a share from 0 to below 1 (0% to below 100%)"),
    SPREAD(0, 2, "a share from 0 to 2 (0% to 200%)"),
    VARIANCE_RATIO(1, Limits.VARIANCE_RATIO, "a number from 1 to 10,000"),
    REMOVALS(0, 100_000_000),
    AMOUNT(0, 1e9, "a number from 0 to a billion"),
    POSITIVE(1e-9, 1e9, "a number from a billionth to a billion"),
    MONEY(0, 1e15, "a number from 0 to a thousand trillion");

    private final double min;
    private final double max;
    private final boolean whole;
    private final String words;

    Range(int min, int max) {
        this(min, max, true, String.format(Locale.US, "a whole number from %,d to %,d", min, max));
    }

    Range(double min, double max, String words) {
        this(min, max, false, words);
    }

    Range(double min, double max, boolean whole, String words) {
        this.min = min;
        this.max = max;
        this.whole = whole;
        this.words = words;
    }

    public boolean allows(double value) {
        return value >= min && value <= max && (!whole || value == Math.rint(value));
    }

    /** The allowed value nearest to {@code value}. */
    public double clamp(double value) {
        return Math.max(min, Math.min(max, whole ? (double) Math.round(value) : value));
    }

    /** The words that a choice takes, in the order of their values. */
    public List<String> choices() {
        return List.of(words.split(", | or "));
    }

    /** The value of one of its words; negative for any other word. */
    public int placeOf(String word) {
        return choices().indexOf(word);
    }

    public boolean whole() {
        return whole;
    }

    /** Such as "a whole number from 1 to 50,000". */
    public String words() {
        return words;
    }

    /** The words for someone who gave this value, or NaN for none. A limit that nobody comes near is named only once it is passed. */
    public String wordsAfter(double value) {
        boolean pastLimit = value > max || (value > 0 && value < min);
        if (pastLimit || whole || max <= 2 || min >= 1) {
            return words;
        }
        return min > 0 ? "a number above 0" : "a number of 0 or more";
    }
}
