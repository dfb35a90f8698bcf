package imes.tables;

import imes.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Several names in one cell. */
public final class NameList {
    private static final Pattern SEPARATOR = Pattern.compile("[,;|\\n]");

    private NameList() {}

    public static String write(List<String> names) {
        return String.join(", ", names);
    }

    /** The names in a list. A separator within a {@code known} name, as in "Portland, ME", does not divide it. */
    public static List<String> read(String text, Collection<String> known) {
        int[] ends = IntStream.concat(
                        SEPARATOR.matcher(text).results().mapToInt(match -> match.start()), IntStream.of(text.length()))
                .toArray();
        int longest = known.stream().mapToInt(String::length).max().orElse(0);
        List<String> names = new ArrayList<>();
        for (int first = 0; first < ends.length; ) {
            int start = first == 0 ? 0 : ends[first - 1] + 1;
            int last = first;
            for (int end = first + 1; end < ends.length && ends[end] - start <= 2 * longest; end++) {
                last = known.contains(Words.name(text.substring(start, ends[end]))) ? end : last;
            }
            names.add(Words.name(text.substring(start, ends[last])));
            first = last + 1;
        }
        return names.stream().filter(name -> !name.isEmpty()).distinct().toList();
    }
}
