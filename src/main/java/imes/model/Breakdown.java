package imes.model;

import java.util.List;

/** A part's place among the parts that contain one another: those inside it, and the names of those that it is inside. */
public record Breakdown(List<SubPart> subParts, List<String> parents) {
    public static final Breakdown NONE = new Breakdown(List.of(), List.of());

    public Breakdown {
        subParts = List.copyOf(subParts);
        parents = List.copyOf(parents);
    }

    public boolean isEmpty() {
        return subParts.isEmpty() && parents.isEmpty();
    }

    /** The share of the part's repairs that need a sub-part; 0 if it has none of that name. */
    public double share(String subPart) {
        return subParts.stream()
                .filter(each -> each.name().equals(subPart))
                .mapToDouble(SubPart::share)
                .sum();
    }
}
