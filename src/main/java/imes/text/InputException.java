package imes.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bad input, with every fault that was found. Its message is fit to show to a user. */
public final class InputException extends RuntimeException {
    private static final int MOST_LISTED = 200;

    private final List<Fault> faults;

    public InputException(List<Fault> faults) {
        this(faults, null);
    }

    public InputException(String place, String advice, Throwable cause) {
        this(List.of(new Fault(place, advice)), cause);
    }

    private InputException(List<Fault> faults, @Nullable Throwable cause) {
        super(describe(faults), cause);
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }

    public InputException(String place, String advice) {
        this(List.of(new Fault(place, advice)));
    }

    /** The message with the window's names for the fields. */
    public String inWords() {
        return describe(faults.stream()
                .map(fault -> fault.placeInWords().equals(fault.place()) ? fault : fault.inWords())
                .toList());
    }

    public static void throwIfAny(List<Fault> faults) {
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }

    /** The same faults, placed within something larger, such as a file. */
    public InputException within(String outer) {
        return new InputException(
                faults.stream().map(fault -> fault.within(outer)).toList(), getCause());
    }

    private static String describe(List<Fault> faults) {
        String listed = faults.stream().limit(MOST_LISTED).map(Fault::toString).collect(joining("\n"));
        int more = faults.size() - MOST_LISTED;
        return more > 0 ? listed + "\n... and " + more + " more." : listed;
    }
}
