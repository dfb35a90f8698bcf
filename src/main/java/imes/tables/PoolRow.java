package imes.tables;

import imes.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A pool as it was stated. */
public record PoolRow(String name, List<String> bases, FieldValues values) {
    private static final Pattern SEPARATOR = Pattern.compile("[,;|\\n]");

    public PoolRow {
        bases = List.copyOf(bases);
    }

    public Place place() {
        return Place.pool(name);
    }

    public PoolRow withBases(List<String> replacement) {
        return new PoolRow(name, replacement, values);
    }

    /** Its bases in one cell, which {@link #namesIn} reads back. */
    public String basesText() {
        return String.join(", ", bases);
    }

    /** The names in a list. A separator within a {@code known} name, as in "Portland, ME", does not divide it. */
    public static List<String> namesIn(String text, Collection<String> known) {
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
