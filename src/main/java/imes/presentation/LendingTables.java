package imes.presentation;

import static java.util.stream.Collectors.joining;

import imes.analysis.SiteResult;
import imes.analysis.network.LendingValue;
import imes.model.CostBasis;
import imes.result.ServiceLevel;
import imes.text.Words;
import imes.wording.FixedLevelsText;
import imes.wording.Units;
import java.util.List;

/** What the pools lend and save, as tables and a summary. */
public record LendingTables(LendingValue value, Units units) {
    public Table members() {
        return Table.of("Lending by base", value.members())
                .text("pool", "Pool", LendingValue.Member::pool)
                .text("base", "Base", LendingValue.Member::base)
                .number("spares", "Spares", NumberStyle.COUNT, member -> member.sum(SiteResult::spares))
                .number(
                        "ownFillRate",
                        "Own fill rate",
                        NumberStyle.PERCENT,
                        member -> member.mean(ServiceLevel::ownFillRate))
                .number(
                        "fillRate",
                        "Pool fill rate",
                        NumberStyle.PERCENT,
                        member -> member.mean(ServiceLevel::fillRate))
                .value(
                        "loans",
                        "Loans",
                        "per " + units.timeUnit().key(),
                        member -> Value.of(loans(member), NumberStyle.ROUGH))
                .estimate("loanCost", "Loan cost", units.runningUnit(), member -> member.sum(SiteResult::loanCost))
                .build();
    }

    public Table parts() {
        return Table.of("What lending saves", value.parts())
                .text("item", "Part", part -> part.lending().item().name())
                .text(
                        "description",
                        "Description",
                        part -> part.lending().item().description())
                .number(
                        "spares",
                        "Spares, lending",
                        NumberStyle.COUNT,
                        part -> part.lending().stock().total())
                .number(
                        "sparesAlone",
                        "Spares, without",
                        NumberStyle.COUNT,
                        part -> part.lending().stock().total() + part.sparesFreed())
                .cost("cost", "Cost, lending", units, LendingValue.Saving::cost)
                .cost("costAlone", "Cost, without", units, part -> part.cost() + part.saving())
                .cost("saving", "Saves", units, LendingValue.Saving::saving)
                .build();
    }

    public String summary() {
        List<LendingValue.Saving> both = value.parts().stream()
                .filter(part -> !Double.isNaN(part.saving()))
                .toList();
        double saving = both.stream().mapToDouble(LendingValue.Saving::saving).sum();
        long freed = Math.round(
                both.stream().mapToDouble(LendingValue.Saving::sparesFreed).sum());
        int left = value.parts().size() - both.size();
        if (both.isEmpty()) {
            return "What lending saves cannot be worked out, since some parts have a plan only with it or only without it.";
        }
        return "Lending "
                + (saving < 0
                        ? "costs about " + units.roughAmount(-saving) + " more"
                        : "saves about " + units.roughAmount(saving))
                + (freed > 0 && units.costBasis() != CostBasis.COUNT
                        ? ", with " + Words.count(freed, "spare") + " fewer"
                        : "")
                + ". It takes "
                + NumberStyle.ROUGH.show(value.members().stream()
                        .mapToDouble(LendingTables::loans)
                        .sum()) + " loans per " + units.timeUnit().key() + "."
                + (left > 0
                        ? " This leaves out " + Words.count(left, "part")
                                + " whose costs do not compare, as there is no plan on one side."
                        : "")
                + value.missedAlone().stream()
                        .map(miss -> " Without lending, a target is missed too, which the saving leaves out: "
                                + FixedLevelsText.of(miss))
                        .collect(joining())
                + " In a pool, a target counts every shelf.";
    }

    private static double loans(LendingValue.Member member) {
        return member.sum(site -> site.service(ServiceLevel::loans));
    }
}
