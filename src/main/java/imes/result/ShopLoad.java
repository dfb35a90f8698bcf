package imes.result;

import java.util.Optional;

/**
 * The work offered to one shop, as a share of its capacity.
 *
 * @param base the base whose shop it is; empty for the depot
 */
public record ShopLoad(Optional<String> base, double load) {}
