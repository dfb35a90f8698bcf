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

    public ServiceLevel service() {
        return new ServiceLevel(
                Math.min(1, fill),
                met == 0 ? 0 : met / throughput,
                Math.min(1, protection),
                backorders,
                Math.min(1, availability),
                throughput,
                Math.min(1, own),
                loans);
    }
}
