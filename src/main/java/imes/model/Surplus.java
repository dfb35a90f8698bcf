package imes.model;

import java.util.Optional;

/**
 * Spares owned at a site that has no use for them. A plan moves or releases them.
 *
 * @param base empty for the depot
 */
public record Surplus(Optional<String> base, int spares) {}
