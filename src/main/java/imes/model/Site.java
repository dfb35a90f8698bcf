package imes.model;

import java.util.Optional;

/** A place in the supply network. Sites form a tree: each names its supplier, and the root is the depot. */
public record Site(String name, Optional<Site> supplier) {
    public static final Site DEPOT = new Site("Depot", Optional.empty());

    private static final Optional<Site> FROM_DEPOT = Optional.of(DEPOT);

    /** A base that the depot supplies. */
    public static Site base(String name) {
        return new Site(name, FROM_DEPOT);
    }

    /** A base that this site supplies. */
    public Site supplying(String base) {
        return new Site(base, Optional.of(this));
    }

    /** The legs between it and the depot. */
    public int depth() {
        return supplier.isEmpty() ? 0 : 1 + supplier.get().depth();
    }

    /** Whether it is that site, or is supplied by it, directly or through hubs. */
    public boolean isAtOrBelow(Site other) {
        return equals(other) || (supplier.isPresent() && supplier.get().isAtOrBelow(other));
    }

    /** The legs of the way to another site, up to their nearest common supplier and down again. */
    public int legsTo(Site other) {
        return other.isAtOrBelow(this)
                ? other.depth() - depth()
                : 1 + supplier.orElseThrow().legsTo(other);
    }

    public boolean isDepot() {
        return supplier.isEmpty();
    }

    /** The name under which files list it. They list no base for the depot. */
    public Optional<String> baseName() {
        return isDepot() ? Optional.empty() : Optional.of(name);
    }
}
