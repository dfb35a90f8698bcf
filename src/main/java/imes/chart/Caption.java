package imes.chart;

import imes.presentation.Table;
import imes.presentation.Value;
import imes.result.ItemResult;
import imes.result.Result;
import imes.result.Status;
import imes.text.Words;
import imes.wording.Units;
import java.util.List;

/** Says what a chart is about, and labels an approximation as one. */
public record Caption(String name, String caveat, Units units, boolean proven) {

    public static Caption of(Result result) {
        List<ItemResult> items = result.items();
        int planned = result.plans().size();
        String name = items.size() == 1
                ? items.get(0).item().name()
                : planned == items.size()
                        ? "All " + Words.count(items.size(), "item")
                        : planned + " of " + items.size() + " items";
        String caveat = !result.method().exact()
                ? "approximate (" + result.method().label() + ")"
                : items.stream().anyMatch(ItemResult::approximate) ? "approximate (depot stock)" : "";
        return new Caption(name, caveat, Units.of(result), result.count(Status.OPTIMAL) == planned);
    }

    public String text() {
        return caveat.isEmpty() ? name : name + " · " + caveat;
    }

    /** A table that is saved by itself must still say that its figures are approximate. */
    public Table label(Table table) {
        return caveat.isEmpty()
                ? table
                : table.withConstant(table.columns().size(), "basis", "Basis", new Value.Text(caveat));
    }

    /** Only a proven plan is called the optimum. */
    String best() {
        return proven ? "Optimum" : "Plan";
    }

    String costAxis(String what) {
        return what + " (" + units.costUnit() + ")";
    }
}
