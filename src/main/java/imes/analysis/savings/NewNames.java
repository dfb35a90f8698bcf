package imes.analysis.savings;

import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names the rows that a proposal adds to the tables. */
final class NewNames {

    private NewNames() {}

    /** The wanted name, with a number after it if it is taken in any letter case. */
    static String unused(String wanted, Stream<String> taken) {
        Set<String> names = taken.collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
        String name = wanted;
        for (int number = 2; names.contains(name); number++) {
            name = wanted + " " + number;
        }
        return name;
    }
}
