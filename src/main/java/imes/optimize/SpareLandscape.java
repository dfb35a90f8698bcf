package imes.optimize;

import imes.model.Base;
import imes.model.Item;
import imes.model.Limits;
import imes.model.Service;
import imes.queueing.Outlook;
import imes.queueing.StockModel;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One coordinate for each base: its spares. */
final class SpareLandscape implements Landscape {
    private final List<Base> bases;
    private final StockModel model;
    private final int[] twin;
    private final Recent<Outlook> outlooks = new Recent<>();
    private long work;

    SpareLandscape(Item item, StockModel model) {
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
        return new int[bases.size()];
    }

    @Override
    public int[] highest() {
        int[] high = new int[bases.size()];
        Arrays.fill(high, Limits.SPARES);
        return high;
    }

    @Override
    public long work() {
        return work;
    }

    /** Swapping the stocks of two bases with the same inputs changes nothing, so the earlier never gets fewer. */
    @Override
    public void dropMirrorImages(int[] low, int[] high) {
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

    List<Service> measure(int[] spares) {
        return outlooks.get(spares, model::at).measure(spares);
    }

    @Override
    public @Nullable Survey survey(int[] low, int[] high) {
        Outlook outlook = outlooks.get(low, model::at);
        long before = outlook.work();
        Reply[] replies = new Reply[low.length];
        try {
            for (int i = 0; i < low.length; i++) {
                Reply reply = low[i] > high[i] ? null : Reply.of(bases.get(i), outlook.base(i), low[i], high[i]);
                if (reply == null) {
                    return null;
                }
                replies[i] = reply;
            }
            return new Replies(replies);
        } finally {
            work += outlook.work() - before;
        }
    }

    private static final class Replies implements Survey {
        private final Reply[] replies;

        Replies(Reply[] replies) {
            this.replies = replies;
        }

        @Override
        public double bound() {
            double sum = 0;
            for (Reply reply : replies) {
                sum += reply.cost();
            }
            return sum;
        }

        @Override
        public int[] favourite() {
            return corner(0);
        }

        @Override
        public int[] corner(double slack) {
            int[] corner = new int[replies.length];
            Arrays.setAll(corner, i -> replies[i].lowestUnder(replies[i].cost() + slack));
            return corner;
        }

        @Override
        public double regret(int coordinate) {
            Reply reply = replies[coordinate];
            return reply.costBelow(reply.best()) - reply.cost();
        }
    }
}
