package imes.result;

import imes.model.Channels;
import imes.model.Item;
import imes.model.ShopId;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Stock levels and what they deliver.
 *
 * @param stocked the item with the plan's spares in place of those owned
 * @param service one for each base
 * @param paysForChannels whether the channels were part of the choice, so that their cost counts
 */
public record Plan(Item stocked, List<ServiceLevel> service, boolean paysForChannels) {
    public Plan {
        service = List.copyOf(service);
    }

    public Plan(Item stocked, List<ServiceLevel> service) {
        this(stocked, service, false);
    }

    public int size() {
        return service.size();
    }

    public int spares(int base) {
        return stocked.bases().get(base).spares();
    }

    public double holdingCost(int base) {
        return stocked.bases().get(base).holdingCost() * spares(base);
    }

    /** At the bases and the depot together. */
    public double holdingCost() {
        return sum(this::holdingCost) + stocked.depot().stockCost();
    }

    public double shortageCost(int base) {
        return stocked.bases().get(base).shortageCost() * service.get(base).expectedBackorders();
    }

    public double shortageCost() {
        return sum(this::shortageCost);
    }

    public double loanCost(int base) {
        return stocked.bases().get(base).loanCost() * service.get(base).loans();
    }

    public double loanCost() {
        return sum(this::loanCost);
    }

    public double cost(int base) {
        return service.get(base).cost(stocked.bases().get(base), spares(base)) + channelCost(base);
    }

    public double cost() {
        return sum(this::cost) + depotCost();
    }

    public double depotCost() {
        return stocked.depot().stockCost() + depotChannelCost();
    }

    public double channelCost(int base) {
        return paysForChannels ? stocked.bases().get(base).capacityCost() : 0;
    }

    /** At the bases and the depot together. */
    public double channelCost() {
        return sum(this::channelCost) + depotChannelCost();
    }

    public double depotChannelCost() {
        return paysForChannels ? stocked.depot().capacityCost() : 0;
    }

    public double expectedBackorders() {
        return sum(base -> service.get(base).expectedBackorders());
    }

    /** The removals of whole fleets, in one time unit, that find the shelf empty. */
    public double unmetDemand() {
        return sum(base ->
                stocked.bases().get(base).demand() * (1 - service.get(base).demandFillRate()));
    }

    public double lowestFillRate() {
        return service.stream().mapToDouble(ServiceLevel::fillRate).min().orElseThrow();
    }

    public boolean meetsTarget(int base) {
        return service.get(base).meets(stocked.bases().get(base));
    }

    public int missedTargets() {
        return (int) sum(base -> meetsTarget(base) ? 0 : 1);
    }

    /** The share of depot channels that it keeps busy; 0 where they are ample. */
    public double depotUtilization() {
        return Channels.load(depotWork(), stocked.depot().channels()).orElse(0);
    }

    /** The channels that it keeps busy in a shared shop. */
    public double workSent(ShopId shop) {
        return shop.base()
                .map(name -> stocked.indexOf(name).orElseThrow())
                .map(base ->
                        stocked.bases().get(base).shopWork() * service.get(base).throughput())
                .orElseGet(this::depotWork);
    }

    /** Idle positions send no work. */
    private double depotWork() {
        return stocked.depot()
                .work(sum(base -> stocked.bases().get(base).depotFlow()
                        * service.get(base).throughput()));
    }

    /** What replacing scrapped units costs in one time unit; NaN if they have no price. It is no part of {@link #cost()}. */
    public double replacementSpend() {
        double scrapped = sum(base ->
                stocked.bases().get(base).scrapFlow() * service.get(base).throughput());
        return scrapped == 0 ? 0 : scrapped * stocked.unitPrice().orElse(Double.NaN);
    }

    private double sum(IntToDoubleFunction term) {
        double sum = 0;
        for (int base = 0; base < size(); base++) {
            sum += term.applyAsDouble(base);
        }
        return sum;
    }
}
