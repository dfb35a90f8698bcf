package imes.text;

/**
 * One fault in the input.
 *
 * @param place where it is, such as {@code item "Pump", base "North", failureRate}
 * @param placeInWords the same by the labels that the window shows, where {@code place} has a file's keys
 * @param advice the cause and the remedy
 */
public record Fault(String place, String placeInWords, String advice) {
    public Fault(String place, String advice) {
        this(place, place, advice);
    }

    public Fault inWords() {
        return new Fault(Words.capitalized(placeInWords), advice);
    }
    /** The same fault, placed within something larger. */
    public Fault within(String outer) {
        return new Fault(place.isEmpty() ? outer : outer + ", " + place, advice);
    }

    @Override
    public String toString() {
        return place.isEmpty() ? advice : place + ": " + advice;
    }
}
