package imes.queueing.stages;

/** A shop's factor φ in the product form, given by its slopes φ(D + 1) / φ(D), which never fall. */
@FunctionalInterface
public interface Congestion {
    /** Keeps the slope's logarithm finite where a depot is so well stocked that it never owes anything. */
    double LEAST_SLOPE = 1e-60;

    double slope(int owed);

    /** The slope is 1 below this many units. */
    default int waitsFrom() {
        return 0;
    }

    /** From this many units on, the shop finishes them at a constant rate. */
    default int saturatedFrom() {
        return Integer.MAX_VALUE;
    }

    /**
     * A depot with stock. An approximation: its pipeline is taken to be fed at a steady rate while the shelf lasts.
     *
     * @param repairWork Λ/μ_d, where Λ is the flow into the depot were it never short
     * @param travelWork Λ·t, the units on order or on their way to the depot
     * @param orderWork the sum of the bases' weights at the depot; without scrap it is {@code repairWork}
     */
    static Congestion stocked(Congestion shop, int spares, double repairWork, double travelWork, double orderWork) {
        Pipeline pipeline = Pipeline.shop(repairWork, shop).plus(Pipeline.ample(travelWork));
        return owed -> {
            double ratio = owed == 0 ? pipeline.odds(spares + 1) : (owed + 1) * pipeline.ratio(spares + owed);
            return ratio > 0 ? Math.max(LEAST_SLOPE, ratio / orderWork) : LEAST_SLOPE;
        };
    }

    /** A shop that serves one item, so that {@code waitsFrom} is its channels. */
    record OwnChannels(int waitsFrom) implements Congestion {
        @Override
        public double slope(int owed) {
            return Math.max(1, (owed + 1.0) / waitsFrom);
        }

        @Override
        public int saturatedFrom() {
            return waitsFrom;
        }
    }
}
