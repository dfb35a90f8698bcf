package imes.queueing.network;

import imes.model.Stock;
import imes.model.Traffic;
import imes.queueing.model.Meter;
import imes.result.Method;
import imes.result.Plan;
import imes.result.ServiceLevel;
import java.util.List;

/** Measures other stocks for the plans of a whole family. Their shared shops keep the traffic that they had. */
public final class FamilyPlans {
    private final List<Plan> plans;
    private final FamilyModel model;

    public FamilyPlans(Method method, List<Plan> plans, Meter meter) {
        this.plans = plans;
        model = new FamilyModel(
                method,
                plans.stream()
                        .map(plan -> new Traffic.Member(plan.part(), plan.stock(), plan.traffic()))
                        .toList(),
                meter);
    }

    /** For each member, the service at its bases. */
    public List<List<ServiceLevel>> service(List<Stock> stocks) {
        return model.at(stocks).service();
    }

    /** With a stock for each plan. */
    public List<Plan> with(List<Stock> stocks) {
        return model.plans(
                model.at(stocks),
                plans.stream().map(Plan::item).toList(),
                i -> plans.get(i).paysForChannels());
    }
}
