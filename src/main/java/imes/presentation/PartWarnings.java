package imes.presentation;

import imes.result.Caution;
import imes.result.FixedLevels;
import imes.result.ItemResult;
import imes.text.Words;
import imes.wording.FixedLevelsText;
import imes.wording.Units;
import imes.wording.Warnings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A part's warnings, short enough for the note under its plan. */
public final class PartWarnings {
    private static final int MOST = 2;
    private static final Map<Caution, String> APPROXIMATIONS = Map.of(
            Caution.General.DEPOT_STOCK, "stock at the depot",
            Caution.General.SHARED_SHOP, "a shop that parts share",
            Caution.General.LENDING, "lending between bases",
            Caution.General.BATCHES, "removals in batches",
            Caution.General.NETWORK, "hubs or sub-parts");

    private PartWarnings() {}

    /** All causes of approximation share one sentence, which never crowds out a warning that calls for action. */
    public static String of(ItemResult item, Units units) {
        List<String> causes = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Caution caution : item.cautions()) {
            Optional.ofNullable(APPROXIMATIONS.get(caution))
                    .ifPresentOrElse(causes::add, () -> others.add(worded(caution, item, units)));
        }
        List<String> said = new ArrayList<>(others.subList(0, Math.min(others.size(), MOST)));
        if (others.size() > MOST) {
            said.add("The report lists " + (others.size() - MOST) + " more.");
        }
        if (!causes.isEmpty()) {
            said.add("Approximate: with " + Words.list(causes, APPROXIMATIONS.size())
                    + " there is no exact formula, so nothing is proven. Simulate the plan to check it.");
        }
        return String.join(" ", said);
    }

    private static String worded(Caution caution, ItemResult item, Units units) {
        return caution instanceof FixedLevels fixed
                ? FixedLevelsText.of(fixed, units::amount)
                : Warnings.of(caution, item.part());
    }
}
