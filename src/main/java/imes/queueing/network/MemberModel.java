package imes.queueing.network;

import imes.model.Part;
import imes.model.Stock;
import imes.model.StockGroup;
import imes.model.Traffic;
import imes.queueing.model.Meter;
import imes.queueing.model.Recent;
import imes.queueing.model.ServiceCurve;
import imes.queueing.model.ServiceCurves;
import imes.queueing.model.StockModel;
import imes.result.Approximation;
import imes.result.Method;
import imes.result.ServiceLevel;
import imes.result.Supply;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** One part of a family, while the others keep the stocks that its traffic gives them. */
public final class MemberModel implements StockModel {
    private static final int KEPT_STOCKS = 2;

    private final Method method;
    private final Part part;
    private final List<Traffic.Member> family;
    private final int member;
    private final FamilyModel model;
    private final Recent<Stock, Outlook> outlooks = new Recent<>(KEPT_STOCKS);

    public MemberModel(Method method, Part part, Traffic traffic, Meter meter) {
        this.method = method;
        this.part = part;
        family = traffic.familyOf(part);
        member = family.stream().map(each -> each.part().name()).toList().indexOf(part.name());
        model = new FamilyModel(method, family, meter);
    }

    @Override
    public Part part() {
        return part;
    }

    /** Its curves are an {@link Outlook}'s estimates, except at the stock's own levels. */
    @Override
    public ServiceCurves at(Stock stock) {
        Outlook measured = outlook(stock);
        List<StockGroup> groups = StockGroup.of(part, method.exact());
        int[] groupOf = StockGroup.places(groups);
        return new ServiceCurves() {
            @Override
            public ServiceCurve base(int index) {
                int place = groups.get(groupOf[index]).members().indexOf(index);
                return level ->
                        service(measured, stock.withLevel(index, level), index).get(place);
            }

            @Override
            public List<ServiceLevel> ofPool(int group, int[] split) {
                List<Integer> members = groups.get(group).members();
                Stock other = stock;
                for (int i = 0; i < split.length; i++) {
                    other = other.withLevel(members.get(i), split[i]);
                }
                return service(measured, other, members.get(0));
            }
        };
    }

    private List<ServiceLevel> service(Outlook around, Stock own, int base) {
        Outlook changed = around.copy();
        changed.set(member, own);
        return changed.serviceAt(changed.graph().nodeAt(member, part.point(base).site()));
    }

    @Override
    public List<ServiceLevel> measure(Stock stock) {
        return outlook(stock).service().get(member);
    }

    @Override
    public List<Supply> supply(Stock stock) {
        return model.supply(outlook(stock)).get(member);
    }

    @Override
    public Set<Approximation> approximations(Stock stock) {
        return model.approximations();
    }

    private Outlook outlook(Stock own) {
        return outlooks.get(own, any -> {
            List<Stock> stocks =
                    new ArrayList<>(family.stream().map(Traffic.Member::stock).toList());
            stocks.set(member, own);
            return model.at(stocks);
        });
    }
}
