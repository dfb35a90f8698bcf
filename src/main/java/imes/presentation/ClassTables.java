package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.ClassShare;
import imes.analysis.ClassShift;
import imes.result.ClassResult;
import imes.result.Result;
import imes.text.Numbers;
import imes.text.Words;
import imes.wording.Bounds;
import imes.wording.Units;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The classes that have a target, as tables and sentences. */
public record ClassTables(Result result) {
    /** With the gap exact, as scripts read it. */
    public Table classes() {
        return classes(ClassResult::gap);
    }

    /** For the window. The gap is a limit, so it is rounded up, as it is in the summary. */
    public Table classesToRead() {
        return classes(whole -> Math.ceil(10_000 * whole.gap()) / 10_000);
    }

    private Table classes(ToDoubleFunction<ClassResult> gap) {
        Units units = Units.of(result);
        return Table.of("Class targets", result.classes())
                .text("class", "Class", ClassResult::name)
                .number("groupFillRate", "Class fill rate", NumberStyle.TARGET, ClassResult::target)
                .number("fillRate", "Reached", NumberStyle.FINE_PERCENT, ClassResult::fillRate)
                .cost("cost", "Cost", units, ClassResult::cost)
                .cost(
                        "lowerBound",
                        "Lower bound",
                        units,
                        whole -> whole.lowerBound().orElse(Double.NaN))
                .number("gap", "Gap", NumberStyle.FINE_PERCENT, gap)
                .build();
    }

    public Table parts() {
        return Table.of("Parts in their classes", ClassShare.of(result))
                .text("class", "Class", part -> part.whole().name())
                .text("item", "Part", part -> part.plan().part().name())
                .text("description", "Description", part -> part.plan().part().description())
                .number(
                        "spares",
                        "Spares",
                        NumberStyle.COUNT,
                        part -> part.plan().stock().total())
                .number("demandFillRate", "Removals met", NumberStyle.PERCENT, ClassShare::fillRate)
                .value("demandShare", "Share", "of removals", part -> Value.of(part.demandShare(), NumberStyle.PERCENT))
                .value("unmetShare", "Share", "of unmet", part -> Value.of(part.unmetShare(), NumberStyle.PERCENT))
                .words(
                        "role",
                        "Against the class target",
                        part -> part.carries()
                                ? new Value.Term("above it", "carries")
                                : new Value.Term("below it", "left low"))
                .build();
    }

    /** A sentence for each class; empty if there is none. */
    public String summary() {
        return summary(result.classes());
    }

    String summary(List<ClassResult> classes) {
        Units units = Units.of(result);
        return classes.stream()
                .limit(3)
                .map(whole -> "Class " + whole.name() + " reaches " + Numbers.percent(whole.fillRate(), 2)
                        + (whole.missesTarget() ? ", and misses" : ", against") + " its target of "
                        + Numbers.target(whole.target())
                        + (whole.leftOut() > 0
                                ? ", without " + Words.count(whole.leftOut(), "part") + " that could not be counted"
                                : "")
                        + (whole.lowerBound().isPresent() && !whole.missesTarget()
                                ? ". It costs " + units.amount(whole.cost()) + ", and " + Bounds.gap(whole.gap()) + "."
                                : "."))
                .collect(joining(" "));
    }

    /** Such as "class Go meets its target"; empty if no class shifts. */
    static String of(ClassShift shift) {
        return Stream.concat(
                        shift.met().stream().map(whole -> "class " + whole.name() + " meets its target"),
                        shift.missed().stream().map(whole -> "class " + whole.name() + " misses its target"))
                .collect(joining(" and "));
    }

    /** Which parts do most for their classes, and which are left lowest. */
    public String roles() {
        List<ClassShare> parts = ClassShare.of(result);
        List<String> carrying = parts.stream()
                .filter(ClassShare::carries)
                .sorted(Comparator.comparingDouble(part -> -part.surplus()))
                .map(part -> part.plan().part().name())
                .toList();
        List<String> low = parts.stream()
                .filter(part -> !part.carries())
                .map(part -> part.plan().part().name() + " (" + Numbers.percent(part.fillRate()) + ")")
                .toList();
        return low.isEmpty() || carrying.isEmpty()
                ? ""
                : "Below the class target: " + Words.list(low, 3) + ". Better service for " + Words.list(carrying, 3)
                        + " makes up for that.";
    }
}
