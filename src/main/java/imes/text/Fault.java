package imes.text;

/**
 * One fault in the input.
 *
 * @param place where it is, such as {@code item "Pump", base "North", failureRate}
 * @param advice the cause and the remedy
 */
public record Fault(String place, String advice) {
    /** The same fault, placed within something larger. */
    public Fault within(String outer) {
        return new Fault(place.isEmpty() ? outer : outer + ", " + place, advice);
    }

    @Override
    public String toString() {
        return place.isEmpty() ? advice : place + ": " + advice;
    }
}
