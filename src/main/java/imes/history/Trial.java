package imes.history;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A group's histories cut in two: the earlier periods to learn from, and the later ones to test on. */
record Trial(List<Counts> whole, List<Counts> earlier) {

    /** Each part is cut after this share of its periods. One with nothing observed on either side is left out. */
    static Trial of(List<Counts> parts, double share) {
        List<Counts> whole = new ArrayList<>();
        List<Counts> earlier = new ArrayList<>();
        for (Counts part : parts) {
            Counts first = part.first(Math.max(1, (int) (share * part.size())));
            if (part.observed() >= Learning.FEWEST_PERIODS
                    && first.observed() > 1
                    && first.observed() < part.observed()) {
                whole.add(part);
                earlier.add(first);
            }
        }
        return new Trial(whole, earlier);
    }

    int size() {
        return whole.size();
    }

    double laterRemovals(int part) {
        return whole.get(part).total() - earlier.get(part).total();
    }

    /** In months at the earlier periods' mean fleet, which is what a forecast from them counts in. */
    double laterMonths(int part) {
        Counts all = whole.get(part);
        double before = IntStream.range(0, earlier.get(part).size())
                .mapToDouble(all::exposure)
                .sum();
        return (all.exposure() - before) * earlier.get(part).exposure() / before;
    }
}
