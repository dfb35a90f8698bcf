package imes.cli;

import imes.analysis.budget.Allocation;
import imes.analysis.budget.DepotStockGain;
import imes.analysis.budget.Frontier;
import imes.optimize.budget.Budget;
import imes.presentation.BudgetTables;
import imes.text.InputException;
import imes.wording.Units;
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

    @Option(
            names = "--allow-moves",
            description = "As --from-owned, but those spares may move to any site for nothing.")
    private boolean allowMoves;

    @Option(
            names = "--rank-by",
            paramLabel = "WHAT",
            description = "What the money should improve: availability (default) or shortage-cost.")
    private Budget.Ranking ranking = Budget.Ranking.AVAILABILITY;

    Budget budget() {
        return new Budget(Budget.Start.of(fromOwned || allowMoves, allowMoves), ranking);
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

    /** The availability that was asked for, or else the one that the budget buys. */
    private double wanted(Allocation chosen) {
        return availability != null ? availability : chosen.point().availability();
    }

    Optional<String> depotNote(Frontier frontier, Allocation chosen) {
        return DepotStockGain.of(frontier, wanted(chosen), chosen.point().spend())
                .map(gain ->
                        BudgetTables.note(gain, Units.of(chosen.plan())) + " The flag is --set depotHoldsStock=1.");
    }
}
