package imes.model;

/**
 * A part inside another.
 *
 * @param share of the parent's repairs, those that need this part replaced
 */
public record SubPart(String name, double share) {}
