package imes.wording;

import imes.result.Approximation;
import imes.result.Caution;
import imes.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The features that have no exact formula. People read of them all in one sentence. */
final class Approximations {
    private static final String CONSEQUENCE =
            " there is no exact formula, so nothing is proven. Simulate the plan to check it.";

    private static final Map<Caution, Approximation> CAUSES = Map.of(
            Caution.General.DEPOT_STOCK, Approximation.DEPOT_STOCK,
            Caution.General.SHARED_SHOP, Approximation.SHARED_SHOP,
            Caution.General.LENDING, Approximation.LENDING,
            Caution.General.BATCHES, Approximation.BATCHES,
            Caution.General.NETWORK, Approximation.NETWORK);

    private Approximations() {}

    static boolean has(Caution caution) {
        return CAUSES.containsKey(caution);
    }

    /** One cause by itself, in the words that JSON has had since its release. {@code cause} starts with a preposition. */
    static String of(String cause) {
        return "Approximate: " + cause + CONSEQUENCE;
    }

    /** Empty if none of the cautions is of an approximation. */
    static Optional<String> together(List<Caution> cautions) {
        List<String> causes = cautions.stream()
                .flatMap(caution -> Optional.ofNullable(CAUSES.get(caution)).stream())
                .sorted()
                .map(Labels::of)
                .toList();
        return causes.isEmpty() ? Optional.empty() : Optional.of(of("with " + Words.list(causes, causes.size())));
    }
}
