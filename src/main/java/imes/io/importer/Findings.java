package imes.io.importer;

import static java.util.stream.Collectors.joining;

import imes.io.sheet.SheetRow;
import imes.text.Fault;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What an import has to tell the user. A finding that repeats is kept once. */
final class Findings {
    private final Map<String, Fault> questions = new LinkedHashMap<>();
    private final List<Fault> badCells = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();
    private final Map<String, List<Integer>> rowNotices = new LinkedHashMap<>();

    /** Something that keeps the list from being read at all. Only the first on each topic is asked. */
    void ask(String topic, String place, String advice) {
        questions.putIfAbsent(topic, new Fault(place, advice));
    }

    void ask(String place, String advice) {
        ask(place, place, advice);
    }

    /** A cell that can be imported as it is and mended in the window. */
    void badCell(String place, String advice) {
        badCells.add(new Fault(place, advice));
    }

    void notice(String text) {
        notices.add(text);
    }

    void notice(String text, SheetRow row) {
        rowNotices.computeIfAbsent(text, key -> new ArrayList<>()).add(row.number());
    }

    List<Fault> questions() {
        return List.copyOf(questions.values());
    }

    List<Fault> badCells() {
        return badCells;
    }

    List<String> notices() {
        return Stream.concat(
                        notices.stream(),
                        rowNotices.entrySet().stream().map(entry -> rows(entry.getValue()) + ": " + entry.getKey()))
                .toList();
    }

    private static String rows(List<Integer> numbers) {
        List<Integer> distinct = numbers.stream().distinct().toList();
        return (distinct.size() == 1 ? "Row " : "Rows ")
                + distinct.stream().limit(8).map(String::valueOf).collect(joining(", "))
                + (distinct.size() > 8 ? " and " + (distinct.size() - 8) + " more" : "");
    }
}
