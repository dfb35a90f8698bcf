package imes.model;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Bad input, with every fault that was found. Its message is fit to show to a user. */
public final class InputException extends RuntimeException {
    private static final int MOST_LISTED = 200;

    private final List<Problem> problems;

    public InputException(List<Problem> problems) {
        super(describe(problems));
        this.problems = List.copyOf(problems);
    }

    public InputException(String place, String advice) {
        this(List.of(new Problem(place, advice)));
    }

    public static void throwIfAny(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    /** The same faults, placed within something larger, such as a file. */
    public InputException within(String outer) {
        return new InputException(
                problems.stream().map(problem -> problem.within(outer)).toList());
    }

    private static String describe(List<Problem> problems) {
        String listed =
                problems.stream().limit(MOST_LISTED).map(Problem::toString).collect(joining("\n"));
        int more = problems.size() - MOST_LISTED;
        return more > 0 ? listed + "\n... and " + more + " more." : listed;
    }
}
