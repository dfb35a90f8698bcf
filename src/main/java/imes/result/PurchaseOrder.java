package imes.result;

import imes.model.Site;

/**
 * New spares of one part for one site. Months are numbered as the horizon does.
 *
 * @param orderIn a lead time before they are needed, or the month of the part's last order if that is earlier. It is before the horizon
 *     for an order that is late, and for a last order that is taken to be on hand at the start
 * @param arrivesIn after {@code neededIn} if the order is late, and before it if the last order comes first
 */
public record PurchaseOrder(Site to, int quantity, int orderIn, int neededIn, int arrivesIn) {
    /** Whether it cannot come in time, even if it is placed in the first month. */
    public boolean isLate() {
        return arrivesIn > neededIn;
    }
}
