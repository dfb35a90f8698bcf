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
    private FamilyPlans() {}

    /** With a stock for each plan. */
    public static List<Plan> measured(Method method, List<Plan> plans, List<Stock> stocks) {
        List<Traffic> traffic = Traffic.inFamilies(
                plans.stream().map(Plan::part).toList(),
                stocks,
                plans.stream().map(Plan::traffic).toList());
        FamilyModel model =
                new FamilyModel(method, traffic.get(0).familyOf(plans.get(0).part()), new Meter());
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
