package imes.result;

/** Why a model's figures are not exact. The model itself says which of these apply. */
public enum Approximation {
    /** The method is an approximation throughout. */
    METHOD,
    /** Stock at the depot has no product form. */
    DEPOT_STOCK,
    /** Nor has a shop that several parts share. */
    SHARED_SHOP,
    /** Nor has lending. */
    LENDING,
    /** Nor have removals that come in batches. */
    BATCHES,
    /** Nor have hubs and sub-parts. */
    NETWORK
}
