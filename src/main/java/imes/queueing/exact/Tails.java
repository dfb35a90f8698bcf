package imes.queueing.exact;

import imes.queueing.stages.Weights;

/**
 * How far the depot's queue is followed.
 *
 * @param negligible the chance at which its tails are cut
 * @param searching whether a pass should be ready for levels far above its stock's, or only for the next few
 */
record Tails(double negligible, boolean searching) {
    static final Tails WHOLE = new Tails(Weights.NEGLIGIBLE, true);
}
