package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.queueing.ServiceCurves;
import imes.queueing.StockModel;
import imes.result.ServiceLevel;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One coordinate for each base: its spares. */
final class SpareSearchSpace implements SearchSpace {
    private final List<Base> bases;
    private final StockModel model;
    private final int[] twin;
    private final int mostSpares;
    private final PointCache<ServiceCurves> recentCurves = new PointCache<>();
    private long work;

    SpareSearchSpace(Item item, StockModel model, int mostSpares) {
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
        ServiceCurves serviceCurves = recentCurves.get(low, model::at);
        long before = serviceCurves.work();
        BestResponse[] responses = new BestResponse[low.length];
        try {
            for (int i = 0; i < low.length; i++) {
                BestResponse response =
                        low[i] > high[i] ? null : BestResponse.of(bases.get(i), serviceCurves.base(i), low[i], high[i]);
                if (response == null) {
                    return null;
                }
                responses[i] = response;
            }
            return new Responses(responses);
        } finally {
            work += serviceCurves.work() - before;
        }
    }

    private static final class Responses implements Relaxation {
        private final BestResponse[] responses;

        Responses(BestResponse[] responses) {
            this.responses = responses;
        }

        @Override
        public double bound() {
            double sum = 0;
            for (BestResponse response : responses) {
                sum += response.cost();
            }
            return sum;
        }

        @Override
        public int[] minimizer() {
            return corner(0);
        }

        @Override
        public int[] corner(double slack) {
            int[] corner = new int[responses.length];
            Arrays.setAll(corner, i -> responses[i].lowestUnder(responses[i].cost() + slack));
            return corner;
        }

        @Override
        public double regret(int coordinate) {
            BestResponse response = responses[coordinate];
            return response.costBelow(response.best()) - response.cost();
        }
    }
}
