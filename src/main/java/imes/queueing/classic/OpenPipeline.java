package imes.queueing.classic;

import imes.queueing.stages.Weights;
import imes.result.ServiceLevel;

/** Shared by the approximations, which build a base's pipeline z as if its fleet never shrank. */
public final class OpenPipeline {
    private OpenPipeline() {}

    /** The service against a pipeline with this distribution. Backorders are counted up to {@code mostShort}. */
    public static ServiceLevel serve(Weights pipeline, int fleet, int spares, int mostShort) {
        double fill = 0;
        double backorders = 0;
        for (int away = pipeline.first(); away <= pipeline.last() && away - spares <= mostShort; away++) {
            fill += away < spares ? pipeline.at(away) : 0;
            backorders += Math.max(0, away - spares) * pipeline.at(away);
        }
        // Rounding must not keep a target just below 1 out of reach.
        fill = spares > pipeline.last() ? 1 : Math.min(1, fill);
        double protection = spares >= pipeline.last() ? 1 : Math.min(1, fill + pipeline.at(spares));
        return new ServiceLevel(fill, fill, protection, backorders, Math.max(0, 1 - backorders / fleet));
    }
}
