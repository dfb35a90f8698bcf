package imes.wording;

import java.util.Map;
import java.util.regex.Pattern;

/** People read of parts and repair benches. JSON, CSV and sheets' names still say items and channels, since scripts and links may match them. */
public final class FiledWords {
    private static final Map<String, String> NAMES = Map.of(
            "Plan by part",
            "Items",
            "Fleet size",
            "Systems",
            "Repair benches",
            "Repair channels",
            "Depot benches",
            "Depot channels",
            "Bench cost",
            "Channel cost",
            "Depot bench cost",
            "Depot channel cost",
            "One more repair bench",
            "One more channel",
            "one more repair bench",
            "one more channel",
            "Add and remove repair benches",
            "Add and remove repair channels");

    private static final Pattern COUNTED_PARTS = Pattern.compile("^(All [\\d,]+) parts");
    private static final Pattern SOME_PARTS = Pattern.compile("^(\\d\\S* of \\d\\S*) parts");
    private static final Pattern BENCHES = Pattern.compile("( it (?:[\\d,]+|one more)) repair bench(?:e(s))?");

    private FiledWords() {}

    /** The title of a table, or the name of an input or a change. */
    public static String name(String name) {
        return NAMES.getOrDefault(name, name);
    }

    /** What an analysis is of, such as "All 12 parts". */
    public static String subject(String subject) {
        String some =
                SOME_PARTS.matcher(subject).replaceFirst(found -> found.group(1).replaceAll("[^\\w ]", "") + " items");
        return COUNTED_PARTS.matcher(some).replaceFirst("$1 items");
    }

    public static String warning(String warning) {
        return BENCHES.matcher(warning)
                .replaceAll("$1 channel$2")
                .replace("unlimited repair capacity", "ample repair")
                .replace("to choose the repair benches", "to size channels");
    }
}
