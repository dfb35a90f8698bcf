package imes.model;

import java.util.List;

/**
 * One fill rate for a class of items together: the share of all their removals that are met from the shelf.
 *
 * @param size the items in the class
 * @param others those that are not being asked about, but must be planned with the rest
 */
public record ClassTarget(String name, double fillRate, int size, List<Item> others) {
    public ClassTarget {
        others = List.copyOf(others);
    }
}
