package imes.cli;

import imes.analysis.budget.Allocation;
import imes.analysis.budget.Frontier;
import imes.text.InputException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose a point on the budget curve. */
final class BudgetFlags {
    @Option(names = "--budget", paramLabel = "B", description = "The best plan that this much money buys.")
    private @Nullable Double budget;

    @Option(
            names = "--availability",
            paramLabel = "A",
            description = "The cheapest plan on the curve with this fleet availability.")
    private @Nullable Double availability;

    @Option(names = "--from-owned", description = "Keep the spares that are owned, and count only new money.")
    private boolean fromOwned;

    boolean fromOwned() {
        return fromOwned;
    }

    Optional<Allocation> choose(Frontier frontier) {
        if (budget != null && availability != null) {
            throw new InputException("--budget", "it cannot be combined with --availability. Give one of the two.");
        }
        return Optional.ofNullable(budget)
                .map(frontier::forBudget)
                .or(() -> Optional.ofNullable(availability).map(frontier::forAvailability));
    }

    boolean missedBy(Allocation chosen) {
        return availability != null && chosen.point().availability() < availability;
    }
}
