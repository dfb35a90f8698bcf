package imes.model;

import java.util.List;

/** How one part runs in one month: an entry for each of its bases, in the order of its points. */
public record Usage(List<Running> bases) {
    public Usage {
        bases = List.copyOf(bases);
    }

    /**
     * What runs at one base.
     *
     * @param operating the units that run at once; 0 while the base has no fleet that carries the part
     * @param failureRate of each, with the month's season in it
     */
    public record Running(int operating, double failureRate) {
        public static final Running NONE = new Running(0, 0);

        /** The removals in one time unit while the fleet is whole. */
        public double demand() {
            return operating * failureRate;
        }
    }

    /** As a part's own points state it. */
    public static Usage of(Part part) {
        return new Usage(part.bases().stream()
                .map(base -> new Running(base.operating(), base.failureRate()))
                .toList());
    }

    public Running at(int base) {
        return bases.get(base);
    }

    public double demand() {
        return bases.stream().mapToDouble(Running::demand).sum();
    }
}
