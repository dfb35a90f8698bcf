package imes.tables;

/** Works out the removal rate of one unit from whichever term a row states it in, and from its life limits. */
final class StatedRate {

    private StatedRate() {}

    static double of(ResolvedRow row) {
        double rate = switch (row.term(Field.FAILURE_RATE)) {
            case MTBUR -> row.value(Field.HOURS_RUN) / row.stated(Field.MTBUR);
            case MTBF -> row.value(Field.HOURS_RUN) / (row.stated(Field.MTBF) * (1 - row.stated(Field.NO_FAULT_FOUND)));
            case MCBUR -> row.value(Field.CYCLES_RUN) / row.stated(Field.MCBUR);
            default -> row.stated(Field.FAILURE_RATE);
        };
        boolean limited = (row.isStated(Field.LIFE_LIMIT) || row.isStated(Field.CALENDAR_LIMIT))
                && Double.isFinite(row.lifeLimit());
        if (!limited) {
            return rate;
        }
        // A unit stays for the shorter of its exponential life and the limit.
        return rate == 0 ? 1 / row.lifeLimit() : -rate / Math.expm1(-rate * row.lifeLimit());
    }
}
