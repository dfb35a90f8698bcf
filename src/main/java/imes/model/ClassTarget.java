package imes.model;

/**
 * One fill rate for a class of items together: the share of all their removals that are met from the shelf.
 *
 * @param size the items in the class
 */
public record ClassTarget(String name, double fillRate, int size) {}
