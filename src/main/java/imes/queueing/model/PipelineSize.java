package imes.queueing.model;

import imes.model.Limits;
import imes.model.Part;
import imes.result.Caution;
import imes.result.RefusedException;

/** The limit of the models that build a base's units away as if its fleet never shrank. */
public final class PipelineSize {
    private PipelineSize() {}

    /** Refuses a part with so many units away that no allowed stock could cover them. */
    public static void check(Part part) {
        for (int base = 0; base < part.root(); base++) {
            if (part.unitsAway(base, 1) > Limits.SPARES) {
                throw new RefusedException(
                        new Caution.PipelineTooLong(part.point(base).name()));
            }
        }
    }
}
