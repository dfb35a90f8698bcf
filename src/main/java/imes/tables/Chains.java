package imes.tables;

import imes.text.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a chain of names into words, for a message about suppliers or sub-parts. */
final class Chains {
    private static final int MOST_NAMED = 8;

    private Chains() {}

    /** Such as {@code "A" contains "B", which contains "C"}. */
    static String of(List<String> names, String link) {
        String rest = names.stream()
                .limit(MOST_NAMED)
                .skip(1)
                .map(Words::quote)
                .collect(Collectors.joining(", which " + link + " "));
        String start = Words.quote(names.get(0)) + " " + link + " " + rest;
        return names.size() <= MOST_NAMED
                ? start
                : start + ", and so on to " + Words.quote(names.get(names.size() - 1));
    }

    /** The same, ending with the first name again. */
    static String loop(List<String> names, String link) {
        return of(Stream.concat(names.stream(), Stream.of(names.get(0))).toList(), link);
    }
}
