package imes.model;

/**
 * One fault in the input.
 *
 * @param place where it is, such as {@code item "Pump", base "North", failureRate}
 * @param advice the cause and the remedy
 */
public record Problem(String place, String advice) {
    /** The same fault, placed within something larger. */
    public Problem within(String outer) {
        return new Problem(place.isEmpty() ? outer : outer + ", " + place, advice);
    }

    @Override
    public String toString() {
        return place.isEmpty() ? advice : place + ": " + advice;
    }
}
