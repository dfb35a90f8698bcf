package imes.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Small helpers for messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]");

    private Words() {}

    /** In quotation marks, and shortened if it would swamp a message. */
    public static String quote(String text) {
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }

    /** Such as "1 spare" or "3 spares". */
    public static String count(long number, String noun) {
        return Numbers.fixed((double) number, 0) + " " + noun + (number == 1 ? "" : noun.endsWith("ch") ? "es" : "s");
    }

    /** Such as "A, B and C", or "A, B and 5 more" where at most two are wanted. */
    public static String list(List<String> names, int most) {
        List<String> parts = new ArrayList<>(names.subList(0, Math.min(most, names.size())));
        if (names.size() > most) {
            parts.add(Numbers.fixed(names.size() - most, 0) + " more");
        }
        return parts.size() < 2
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, parts.size() - 1)) + " and " + parts.get(parts.size() - 1);
    }

    /** One line that neither steers a terminal nor breaks XML: control codes and non-characters become spaces. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** With U+FFFD for each half of a surrogate pair that stands alone, which no file format can hold. */
    public static String wellFormed(String text) {
        return text.chars().noneMatch(c -> Character.isSurrogate((char) c))
                ? text
                : LONE_SURROGATE.matcher(text).replaceAll("\ufffd");
    }

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A name as it is compared: with accents and Hangul composed, and nothing invisible at its ends. */
    public static String name(String text) {
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC).replace('\u00a0', ' ');
        int start = 0;
        int end = composed.length();
        while (start < end && invisible(composed.charAt(start))) {
            start++;
        }
        while (end > start && invisible(composed.charAt(end - 1))) {
            end--;
        }
        return composed.substring(start, end);
    }

    private static boolean invisible(char c) {
        return Character.isWhitespace(c) || Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    }

    /** A number or a keyword as it is read: a name, with the full-width forms of East Asian keyboards made plain. */
    public static String keyword(String text) {
        char[] plain = name(text).toCharArray();
        for (int i = 0; i < plain.length; i++) {
            plain[i] = plain[i] >= '！' && plain[i] <= '～' ? (char) (plain[i] - '！' + '!') : plain[i];
        }
        return new String(plain);
    }

    /** The candidate that the fewest edits turn {@code given} into. */
    public static String nearest(String given, Collection<String> candidates) {
        String wanted = quote(given).toLowerCase(Locale.ROOT);
        return Collections.min(
                candidates,
                Comparator.comparingInt(name -> distance(wanted, quote(name).toLowerCase(Locale.ROOT))));
    }

    /** A question with a space after it, or nothing if no name is like the given one. */
    public static String suggestion(String given, Collection<String> names) {
        List<String> alike =
                names.stream().filter(name -> areAlike(given, name)).toList();
        return alike.isEmpty() ? "" : "Did you mean " + quote(nearest(given, alike)) + "? ";
    }

    /** One holds the other, or at least half of the longer stays as it is. Quoting bounds their length. */
    private static boolean areAlike(String one, String other) {
        String a = quote(one).replace("\"", "").toLowerCase(Locale.ROOT);
        String b = quote(other).replace("\"", "").toLowerCase(Locale.ROOT);
        return a.contains(b) || b.contains(a) || 2 * distance(a, b) <= Math.max(a.length(), b.length());
    }

    /** The fewest letters to add, drop or change to turn one text into the other. */
    public static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replace = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }

    /** What is left of a name without the capitals, marks and leading zeros that people and spreadsheets drop. */
    public static String bare(String name) {
        return keyword(name)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\h._/-]", "")
                .replaceFirst("^0+", "");
    }

    /** With an ellipsis for what is beyond {@code most} characters. */
    public static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) > most
                ? text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…"
                : text;
    }
}
