package imes.io.importer.findings;

import static java.util.stream.Collectors.joining;

import imes.io.importer.mapping.Mapping;
import imes.io.importer.vocabulary.Phrase;
import imes.io.sheet.SheetRow;
import imes.text.Fault;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What an import has to tell the user. A finding that repeats is kept once. */
public final class Findings {
    /** A message lists far fewer, and a wholly wrong list must not fill the memory with them. */
    private static final int MOST = 10_000;

    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final Set<Fault> badCells = new LinkedHashSet<>();
    private final Set<Phrase> notices = new LinkedHashSet<>();
    private final Map<String, Set<Integer>> rowNotices = new LinkedHashMap<>();
    private final Set<Mapping.Option> offered = EnumSet.noneOf(Mapping.Option.class);
    private final Set<String> appliedRuns = new HashSet<>();
    private boolean skippedColumn;

    /** Something that keeps the list from being read at all. Only the first on each topic is asked. */
    public void ask(String topic, String place, Phrase advice) {
        if (questions.size() < MOST) {
            questions.putIfAbsent(topic, new Question(place, advice));
        }
    }

    public void ask(String topic, String place, String advice) {
        ask(topic, place, Phrase.of(advice));
    }

    public void ask(String place, Phrase advice) {
        ask(place, place, advice);
    }

    public void ask(String place, String advice) {
        ask(place, place, advice);
    }

    /** A cell that can be imported as it is and mended in the window. */
    public void badCell(String place, String advice) {
        if (badCells.size() < MOST) {
            badCells.add(new Fault(place, advice));
        }
    }

    public void notice(String text) {
        notice(Phrase.of(text));
    }

    public void notice(Phrase text) {
        notices.add(text);
    }

    public void notice(String text, SheetRow row) {
        rowNotices.computeIfAbsent(text, key -> new LinkedHashSet<>()).add(row.number());
    }

    /** A notice of a column that is skipped for want of a known header. */
    public void skipped(String text) {
        skippedColumn = true;
        notice(text);
    }

    /** A run of columns that the mapping names was found. */
    public void applied(String run) {
        appliedRuns.add(run);
    }

    public boolean hasApplied(String run) {
        return appliedRuns.contains(run);
    }

    /** The option would change how this list is read. */
    public void offer(Mapping.Option option) {
        offered.add(option);
    }

    /** Takes over another's findings, placed within a sheet or file; the name is empty where there is only one. */
    public void add(Findings other, String list) {
        other.questions.forEach((topic, question) ->
                questions.putIfAbsent(list + topic, list.isEmpty() ? question : question.within(list)));
        other.badCells.forEach(fault -> badCells.add(list.isEmpty() ? fault : fault.within(list)));
        other.notices()
                .forEach(text ->
                        notice(list.isEmpty() ? text : Phrase.of(list + ": ").then(text)));
        offered.addAll(other.offered);
        skippedColumn |= other.skippedColumn;
    }

    public boolean skippedColumn() {
        return skippedColumn;
    }

    public Set<Mapping.Option> offered() {
        return Set.copyOf(offered);
    }

    public List<Question> questions() {
        return List.copyOf(questions.values());
    }

    public List<Fault> badCells() {
        return List.copyOf(badCells);
    }

    public List<Phrase> notices() {
        return Stream.concat(
                        notices.stream(),
                        rowNotices.entrySet().stream()
                                .map(entry -> Phrase.of(rows(entry.getValue()) + ": " + entry.getKey())))
                .toList();
    }

    private static String rows(Set<Integer> numbers) {
        return (numbers.size() == 1 ? "Row " : "Rows ")
                + numbers.stream().limit(8).map(String::valueOf).collect(joining(", "))
                + (numbers.size() > 8 ? " and " + (numbers.size() - 8) + " more" : "");
    }
}
