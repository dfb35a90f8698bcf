package imes.history;

/**
 * The figures by which a group of parts is forecast. Each is chosen by how well it would have forecast the group's own past.
 *
 * @param halfLife the age in months at which a period counts half; infinite if all count alike
 * @param pooling how many batches the group's mean rate counts for, beside a part's own
 * @param drift the standard deviation of a rate's change in future, as a share of it
 * @param widening c: a variance ratio v rises by (v − 1) × c ÷ (n + 1), where n periods had removals
 */
record Tuning(double halfLife, double pooling, double drift, double widening) {
    /** Steady rates, and Jeffreys' half a removal. */
    static final Tuning PLAIN = new Tuning(Double.POSITIVE_INFINITY, 0.5, 0, 0);

    Tuning withHalfLife(double months) {
        return new Tuning(months, pooling, drift, widening);
    }

    Tuning withPooling(double batches) {
        return new Tuning(halfLife, batches, drift, widening);
    }

    Tuning withDrift(double share) {
        return new Tuning(halfLife, pooling, share, widening);
    }

    Tuning withWidening(double c) {
        return new Tuning(halfLife, pooling, drift, c);
    }
}
