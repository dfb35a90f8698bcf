package imes.ui.workspace;

import imes.analysis.Totals;
import imes.result.ItemResult;
import imes.tables.CellFault;
import imes.wording.Labels;
import java.util.List;
import java.util.Optional;

/** Where one item stands. Only {@link Solved} is current; the others may carry an earlier result to show as stale. */
public sealed interface Outcome {

    /** The current result, or else the last one that there was. */
    Optional<ItemResult> shown();

    Totals totals();

    String status();

    /** Whether the planner has something to mend. */
    boolean warns();

    default Optional<ItemResult> current() {
        return Optional.empty();
    }

    /** The result of the item as it now is. */
    record Solved(ItemResult result, Totals totals) implements Outcome {
        @Override
        public Optional<ItemResult> shown() {
            return current();
        }

        @Override
        public Optional<ItemResult> current() {
            return Optional.of(result);
        }

        @Override
        public String status() {
            return Labels.status(result);
        }

        @Override
        public boolean warns() {
            return result.plan().isEmpty();
        }
    }

    /** Not yet solved since it changed. */
    record Pending(Optional<ItemResult> shown, Totals totals) implements Outcome {
        @Override
        public String status() {
            return "Not solved yet";
        }

        @Override
        public boolean warns() {
            return false;
        }
    }

    /** No fleet carries it yet, so it has a schedule and no plan for today. */
    record Later() implements Outcome {
        @Override
        public Optional<ItemResult> shown() {
            return Optional.empty();
        }

        @Override
        public Totals totals() {
            return Totals.NONE;
        }

        @Override
        public String status() {
            return "Runs only later";
        }

        @Override
        public boolean warns() {
            return false;
        }
    }

    /** It has bad cells. */
    record Invalid(List<CellFault> faults) implements Outcome {
        @Override
        public Optional<ItemResult> shown() {
            return Optional.empty();
        }

        @Override
        public Totals totals() {
            return Totals.NONE;
        }

        @Override
        public String status() {
            return "Bad input";
        }

        @Override
        public boolean warns() {
            return true;
        }
    }
}
