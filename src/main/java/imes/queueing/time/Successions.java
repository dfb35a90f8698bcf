package imes.queueing.time;

import imes.model.Stock;
import imes.model.Succession;
import imes.queueing.network.Feed;
import java.util.List;
import java.util.stream.IntStream;

/** Passes the scrap of a base that closes on to its {@link Succession successor}. */
final class Successions {
    private Successions() {}

    /** The place among some feeds of the one into a base's scrap. */
    static int scrapOf(int base, List<Feed> feeds) {
        return IntStream.range(0, feeds.size())
                .filter(i -> feeds.get(i).channels() == 0 && feeds.get(i).point() == base)
                .findFirst()
                .orElseThrow();
    }

    /** The chances of the successor's count, given those of its {@code own} scrap and of the {@code closed} base's. */
    static double[] joined(Succession succession, double[] own, double[] closed, Stock before, Stock after) {
        double[] sum = new double[own.length + succession.missing(closed.length - 1, before, after)];
        for (int scrapped = 0; scrapped < closed.length; scrapped++) {
            int missing = succession.missing(scrapped, before, after);
            for (int count = 0; count < own.length; count++) {
                sum[count + missing] += own[count] * closed[scrapped];
            }
        }
        return sum;
    }
}
