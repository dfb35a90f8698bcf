package imes.result;

import imes.model.Site;

/**
 * A shop that keeps a target out of reach, whatever the stock.
 *
 * @param site whose shop it is
 * @param servesOthers whether it holds back other bases than its own, as a depot's, a hub's or a sub-part's shop does
 * @param load the work that it is offered, as a share of its capacity
 * @param ceiling the fill rate that endless stock would approach; where it serves others, for all its bases that have a target
 * @param channelsNeeded the fewest channels with which the targets can be reached; with uncertain rates or batches, enough
 * @param rateNeeded with today's channels, any repair rate above this reaches them
 */
public record Bottleneck(
        Site site, boolean servesOthers, double load, double ceiling, int channelsNeeded, double rateNeeded)
        implements Caution {

    /** Of a part with just a depot and its bases. */
    public Bottleneck(Site site, double load, double ceiling, int channelsNeeded, double rateNeeded) {
        this(site, site.isDepot(), load, ceiling, channelsNeeded, rateNeeded);
    }
}
