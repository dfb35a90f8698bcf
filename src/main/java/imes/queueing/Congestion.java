package imes.queueing;

import imes.model.Depot;

/** The depot's factor φ in the product form, given by its slopes φ(D + 1) / φ(D), which never fall. */
@FunctionalInterface
interface Congestion {
    /** Keeps the slope's logarithm finite where a depot is so well stocked that it never owes anything. */
    double LEAST_SLOPE = 1e-60;

    double slope(int owed);

    /** A depot with no stock. Exact. */
    static Congestion queue(int channels) {
        return owed -> Math.max(1, (owed + 1.0) / channels);
    }

    /**
     * A depot with stock. An approximation: its pipeline is taken to be fed at a steady rate while the shelf lasts.
     *
     * @param repairWork Λ/μ_d, where Λ is the flow into the depot were it never short
     * @param travelWork Λ·t, the units on order or on their way to the depot
     * @param orderWork the sum of the bases' weights at the depot; without scrap it is {@code repairWork}
     */
    static Congestion stocked(Depot depot, double repairWork, double travelWork, double orderWork) {
        Pipeline pipeline = new Pipeline(repairWork, depot.channels(), travelWork);
        int spares = depot.spares();
        return owed -> {
            double ratio = owed == 0 ? pipeline.odds(spares + 1) : (owed + 1) * pipeline.ratio(spares + owed);
            return ratio > 0 ? Math.max(LEAST_SLOPE, ratio / orderWork) : LEAST_SLOPE;
        };
    }
}
