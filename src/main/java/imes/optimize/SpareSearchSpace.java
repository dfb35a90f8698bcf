package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.queueing.ItemModel;
import imes.queueing.model.ServiceCurves;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One coordinate for each base: its spares. */
final class SpareSearchSpace implements SearchSpace {
    private final List<Base> bases;
    private final ItemModel model;
    private final int[] twin;
    private final int mostSpares;
    private final PointCache<ServiceCurves> recentCurves = new PointCache<>();
    private long work;

    SpareSearchSpace(Item item, ItemModel model, int mostSpares) {
        this.mostSpares = mostSpares;
        this.bases = item.bases();
        this.model = model;
        twin = new int[bases.size()];
        Arrays.setAll(twin, this::earlierTwin);
    }

    private int earlierTwin(int index) {
        int earlier = index - 1;
        while (earlier >= 0 && !bases.get(earlier).interchangeableWith(bases.get(index))) {
            earlier--;
        }
        return earlier;
    }

    @Override
    public int[] lowest() {
        return bases.stream().mapToInt(Base::fewestSpares).toArray();
    }

    @Override
    public int[] highest() {
        return bases.stream()
                .mapToInt(base -> base.fixedSpares().orElse(mostSpares))
                .toArray();
    }

    @Override
    public long work() {
        return work;
    }

    /** Swapping the stocks of two bases with the same inputs changes nothing, so the earlier never gets fewer. */
    @Override
    public void breakSymmetry(int[] low, int[] high) {
        for (int i = 0; i < twin.length; i++) {
            int fromEnd = twin.length - 1 - i;
            if (twin[i] >= 0) {
                high[i] = Math.min(high[i], high[twin[i]]);
            }
            if (twin[fromEnd] >= 0) {
                low[twin[fromEnd]] = Math.max(low[twin[fromEnd]], low[fromEnd]);
            }
        }
    }

    List<ServiceLevel> measure(int[] spares) {
        return recentCurves.get(spares, model::at).measure(spares);
    }

    @Override
    public @Nullable Relaxation relax(int[] low, int[] high) {
        ServiceCurves curves = recentCurves.get(low, model::at);
        long before = model.work();
        Responses responses =
                Responses.of(low, high, i -> BestResponse.of(bases.get(i), curves.base(i), low[i], high[i]));
        work += model.work() - before;
        return responses;
    }

    /** The extra flow to the depot: the backorders that the rise removes, times what a running unit sends there. */
    @Override
    public double crowding(int coordinate, double regret) {
        Base base = bases.get(coordinate);
        return base.depotFlow()
                / base.operating()
                * (base.shortageCost() > 0 ? Math.min(1, (regret + base.holdingCost()) / base.shortageCost()) : 1);
    }
}
