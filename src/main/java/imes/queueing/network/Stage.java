package imes.queueing.network;

import java.util.OptionalInt;

/** Where a stock point's units gather with no fixed time to leave, so that their number has to be followed. */
sealed interface Stage {
    int node();

    /** The shop with limited channels at one of the node's points. */
    record Shop(int node, int point) implements Stage {}

    /** The scrap that is never replaced: that of all a depot's claims, or that of one claim while its depot keeps no stock. */
    record Loss(int node, OptionalInt claim) implements Stage {}
}
