package imes.ui.workspace;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import imes.text.Numbers;
import imes.text.Words;
import java.util.LinkedHashMap;
import java.util.List;

/** Why a page has nothing to show, as a line for each reason and not for each part. */
final class Reasons {
    private static final String AFTER_PLACE = ": ";

    private Reasons() {}

    /** Each line is a fault: a place, a colon and the advice. */
    static String gathered(String faults) {
        return faults
                .lines()
                .collect(groupingBy(line -> line.substring(endOfPlace(line)), LinkedHashMap::new, toList()))
                .values()
                .stream()
                .map(alike -> Words.capitalized(once(alike)))
                .collect(joining("\n"));
    }

    private static String once(List<String> alike) {
        String first = alike.get(0);
        int end = endOfPlace(first);
        return alike.size() == 1 || end == 0
                ? first
                : first.substring(0, end) + ", and " + Numbers.fixed(alike.size() - 1, 0) + " more like it"
                        + first.substring(end);
    }

    private static int endOfPlace(String line) {
        return Math.max(0, line.indexOf(AFTER_PLACE));
    }
}
