package imes.queueing.model;

import imes.result.ServiceLevel;

/** Averages a base's service over the rates that it may have. Shares of removals count each rate by the removals that it makes. */
public final class MeanService {
    private double fill;
    private double met;
    private double protection;
    private double backorders;
    private double availability;
    private double throughput;
    private double own;
    private double loans;

    /** {@code factor} is the rate over the one believed, and {@code weight} its chance. */
    public void add(ServiceLevel service, double weight, double factor) {
        double removals = weight * factor * service.throughput();
        fill += weight * service.fillRate();
        met += removals * service.demandFillRate();
        protection += weight * service.protection();
        backorders += weight * service.expectedBackorders();
        availability += weight * service.availability();
        throughput += removals;
        own += weight * service.ownFillRate();
        loans += weight * service.loans();
    }

    /** A weight may be negative, so the sums are kept within their ranges. */
    public ServiceLevel service() {
        return new ServiceLevel(
                share(fill),
                met <= 0 ? 0 : Math.min(1, met / throughput),
                share(protection),
                Math.max(0, backorders),
                share(availability),
                throughput,
                share(own),
                Math.max(0, loans));
    }

    private static double share(double sum) {
        return Math.max(0, Math.min(1, sum));
    }
}
