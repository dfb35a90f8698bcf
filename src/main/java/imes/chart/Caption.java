package imes.chart;

import static java.util.stream.Collectors.joining;

import imes.model.CostBasis;
import imes.model.Part;
import imes.model.Ties;
import imes.presentation.Table;
import imes.presentation.Value;
import imes.result.ItemResult;
import imes.result.Result;
import imes.result.Status;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Labels;
import imes.wording.Units;
import java.util.List;
import java.util.stream.Stream;

/** Says what a chart is about, and labels an approximation as one. */
public record Caption(String name, String description, String caveat, Units units, boolean proven) {

    public static Caption of(Result result) {
        List<ItemResult> items = result.items();
        int planned = result.plans().size();
        String name = name(items, planned);
        String approximation = !result.method().exact()
                ? "approximate (" + result.method().label() + ")"
                : items.stream().anyMatch(ItemResult::approximate)
                        ? "approximate (" + String.join(", ", Labels.approximations(items)) + ")"
                        : "";
        Units units = Units.of(result);
        String basis = units.hasRunningCosts()
                ? ""
                : units.costBasis() == CostBasis.PRICE ? "cost is the spares' price" : "cost is the count of spares";
        return new Caption(
                name,
                items.size() == 1 ? items.get(0).item().description() : "",
                Stream.of(approximation, basis).filter(part -> !part.isEmpty()).collect(joining(" · ")),
                units,
                items.stream()
                                .filter(item -> item.status() == Status.OPTIMAL
                                        && item.item().objective().asksForStock()
                                        && item.fixedLevels().isEmpty())
                                .count()
                        == planned);
    }

    private static String name(List<ItemResult> items, int planned) {
        if (items.size() == 1) {
            return items.get(0).item().name();
        }
        if (planned < items.size()) {
            return Numbers.fixed(planned, 0) + " of " + Words.count(items.size(), "part");
        }
        List<Part> parts = items.stream().map(ItemResult::part).toList();
        if (parts.stream().anyMatch(Part::isSubPart) && Ties.families(parts).size() == 1) {
            List<String> tops = parts.stream()
                    .filter(part -> !part.isSubPart())
                    .map(Part::name)
                    .toList();
            return Words.list(tops, 2) + (tops.size() == 1 ? ", with its sub-parts" : ", with their sub-parts");
        }
        return "All " + Words.count(items.size(), "part");
    }

    public Caption named(String subject) {
        return new Caption(subject, "", caveat, units, proven);
    }

    public String text() {
        return caveat.isEmpty() ? name : name + " · " + caveat;
    }

    String subject() {
        return (name + " " + description).strip();
    }

    /** For the line under a chart's title, which states the finding: what is drawn, and of what. */
    String under(String topic) {
        return Stream.of(topic, subject(), caveat)
                .filter(part -> !part.isEmpty())
                .collect(joining(" · "));
    }

    /** A part's number, with its description beside it. */
    static String of(Part part) {
        return (part.name() + " " + part.description()).strip();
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
