package imes.testing;

import imes.model.Part;
import imes.model.Usage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Seeded changes to the fleets of some bases: growth, retirement, opening and closing. A base's stated fleet is its largest. */
final class FleetChanges {
    private final Map<String, Change> byBase = new HashMap<>();

    /** A share of the stated fleet that moves evenly from one value to another, and has reached it in the last month. */
    private record Change(double before, double after, int first, int last) {
        double share(int month) {
            double done = Math.max(0, Math.min(1, (month - first + 1.0) / (last - first + 1)));
            return before + done * (after - before);
        }
    }

    /** The first base always grows, and so always runs. */
    FleetChanges(List<String> bases, int months, boolean openAndClose, SplittableRandom random) {
        for (String base : bases) {
            int first = random.nextInt(months > 6 ? 1 : 0, Math.max(2, 2 * months / 3));
            int last = Math.min(months - 1, first + random.nextInt(12));
            double smaller = random.nextDouble(0.5, 0.8);
            Change change = switch (byBase.isEmpty() ? 0 : random.nextInt(openAndClose ? 7 : 5)) {
                case 0 -> new Change(0.5, 1, first, last);
                case 1 -> new Change(smaller, 1, first, last);
                case 2 -> new Change(1, smaller - 0.25, first, last);
                case 5 -> new Change(0, 1, first, last);
                case 6 -> new Change(1, 0, first, last);
                default -> new Change(1, 1, first, last);
            };
            byBase.put(base, change);
        }
    }

    /** Today is month −1. The part must have its stated fleets. */
    Usage usage(Part part, int month, double season) {
        List<Usage.Running> bases = new ArrayList<>();
        for (int base = 0; base < part.root(); base++) {
            double share = byBase.get(part.point(base).name()).share(month);
            int operating = (int) Math.ceil(share * part.point(base).operating() - 1e-9);
            bases.add(
                    operating == 0
                            ? Usage.Running.NONE
                            : new Usage.Running(
                                    operating, season * part.point(base).failureRate()));
        }
        return new Usage(bases);
    }
}
