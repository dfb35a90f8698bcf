package imes.queueing.network;

/**
 * What runs in one span, for each node of a family.
 *
 * @param units of its own fleet
 * @param orders that whole fleets place on it in a month
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SpanFleets(Span span, int[] units, double[] orders) {
    static final SpanFleets UNKNOWN = new SpanFleets(Span.TODAY, new int[0], new double[0]);

    /** Fleets change only at a month's start, so they may be those of the span {@code before}. */
    static SpanFleets of(FamilyTimeline timeline, RateCase rates, Span span, SpanFleets before) {
        if (!span.isToday() && span.month() == before.span.month()) {
            return new SpanFleets(span, before.units, before.orders);
        }
        int[] units = new int[rates.graph().size()];
        double[] orders = new double[units.length];
        for (int index = 0; index < units.length; index++) {
            Node node = rates.graph().at(index);
            for (int point : node.points()) {
                units[index] += timeline.fleet(node.member(), point, span);
                orders[index] += timeline.monthLength()
                        * timeline.ordersOn(node.member(), point, rates.factors(), flow -> flow.at(span.from()));
            }
        }
        return new SpanFleets(span, units, orders);
    }

    /** Whether a node supplies no other, and has no fleet. */
    boolean isClosed(Node node) {
        return node.claims().isEmpty() && units[node.index()] == 0;
    }
}
