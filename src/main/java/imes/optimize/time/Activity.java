package imes.optimize.time;

import imes.model.Part;
import imes.model.StockPoint;
import imes.model.TimedItem;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The months in which each of a part's points has a fleet to serve: its own, or one below it. */
final class Activity {
    /** For each point. Bit 0 is today, and the last month that is known goes on for ever. */
    private final List<BitSet> serving;

    private final int lastMonth;

    /** A sub-part serves the fleets of its {@code family}. */
    Activity(TimedItem item, List<TimedItem> family) {
        List<TimedItem> fitted = item.part().isSubPart() ? family : List.of(item);
        lastMonth = fitted.stream()
                        .mapToInt(
                                each -> each.months().size() + each.afterwards().size())
                        .max()
                        .orElseThrow()
                - 1;
        serving = Stream.generate(BitSet::new).limit(item.part().size()).toList();
        for (TimedItem each : fitted) {
            for (int base = 0; base < each.part().root(); base++) {
                BitSet running = new BitSet();
                for (int month = -1; month <= lastMonth; month++) {
                    running.set(month + 1, each.usage(month).at(base).operating() > 0);
                }
                servers(each.part(), base)
                        .flatMapToInt(point -> item.part().indexOf(point.site()).stream())
                        .filter(point -> item.part().point(point).holdsStock()
                                || point == item.part().root())
                        .forEach(point -> serving.get(point).or(running));
            }
        }
    }

    private static Stream<StockPoint> servers(Part part, int base) {
        Stream<StockPoint> above = IntStream.iterate(base, point -> point != part.root(), part::supplier)
                .mapToObj(part::point);
        return Stream.concat(above, Stream.of(part.depot()));
    }

    boolean serves(int point, int month) {
        return serving.get(point).get(Math.min(month, lastMonth) + 1);
    }

    /** Whether it serves no fleet in this month or any later one. */
    boolean hasClosed(int point, int month) {
        return serving.get(point).nextSetBit(Math.min(month, lastMonth) + 1) < 0;
    }

    /** Whether it serves a fleet today or in some month up to this one. */
    boolean hasOpened(int point, int month) {
        return serving.get(point).previousSetBit(month + 1) >= 0;
    }
}
