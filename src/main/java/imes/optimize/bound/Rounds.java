package imes.optimize.bound;

import java.util.Optional;

/** One way to bound a box, which gets tighter as the box gets narrower. */
interface Rounds {
    /** Empty if the work does not allow another round. Plans that cost {@code goal} or more need not be told apart. */
    Optional<LeastCosts> next(LevelBox box, double goal);

    /** Makes the later rounds finer, if it can. */
    default boolean refine() {
        return false;
    }
}
