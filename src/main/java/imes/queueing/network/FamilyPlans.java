package imes.queueing.network;

import imes.model.Stock;
import imes.model.Traffic;
import imes.queueing.model.Meter;
import imes.result.Method;
import imes.result.Plan;
import imes.result.ServiceLevel;
import imes.result.Supply;
import java.util.List;
import java.util.stream.IntStream;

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
        List<Traffic> traffic = Traffic.inFamilies(
                plans.stream().map(Plan::part).toList(),
                stocks,
                plans.stream().map(Plan::traffic).toList());
        Outlook outlook = model.at(stocks);
        List<List<ServiceLevel>> service = outlook.service();
        List<List<Supply>> supply = model.supply(outlook);
        return IntStream.range(0, plans.size())
                .mapToObj(i -> new Plan(
                        plans.get(i).item(),
                        stocks.get(i),
                        traffic.get(i),
                        service.get(i),
                        model.approximations(),
                        plans.get(i).paysForChannels(),
                        supply.get(i)))
                .toList();
    }
}
