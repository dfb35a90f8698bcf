package imes.optimize.network;

import imes.optimize.network.Layout.Choice;
import imes.work.Cancellation;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Improves a candidate one choice at a time. Stock upstream is not convex, and a cheap spare often pays only together with others, so
 * each choice is tried over a range, and at each value the choices below it are improved in turn.
 */
record Descent(Layout layout, BooleanSupplier mustStop) {
    /** A scan ends after so many values in a row that are no better. */
    private static final int PATIENCE = 2;

    /** One more spare is not tried where an order waits with less than this chance. */
    private static final double NEVER_SHORT = 1e-4;

    /** The chance of a wait for a sub-part that is stocked generously. */
    private static final double GENEROUS = 0.003;

    /** {@code depth} is how many choices are nested within each trial. */
    Candidate from(Candidate start, List<Choice> choices, int depth) {
        Candidate best = start;
        for (int next = 0, settled = 0; settled < choices.size() && !stops(); next = (next + 1) % choices.size()) {
            Candidate scanned = scan(best, choices.get(next), depth);
            settled = scanned.beats(best) ? 1 : settled + 1;
            best = scanned;
        }
        return best;
    }

    private boolean stops() {
        Cancellation.check();
        return mustStop.getAsBoolean();
    }

    private Candidate scan(Candidate start, Choice choice, int depth) {
        Candidate here = depth == 0 ? start : withSubPartsRaised(start, layout.below(choice));
        Candidate lower = walk(here, choice, -1, depth);
        return lower.valueOf(choice) < here.valueOf(choice) && depth == 0
                ? lower
                : better(lower, walk(here, choice, 1, depth));
    }

    private Candidate walk(Candidate start, Choice choice, int direction, int depth) {
        Candidate best = start;
        Candidate latest = start;
        for (int misses = 0; misses < PATIENCE + depth && mayGo(latest, choice, direction) && !stops(); misses++) {
            int value = latest.valueOf(choice) + direction;
            latest = latest.with(choice, value);
            if (depth > 0) {
                latest = withSubPartsRaised(from(latest, layout.below(choice), depth - 1), layout.below(choice));
            }
            if (latest.beats(best)) {
                best = latest;
                misses = -1;
            } else if (latest.valueOf(choice) != value) {
                break;
            }
        }
        return best;
    }

    private static boolean mayGo(Candidate from, Choice choice, int direction) {
        int value = from.valueOf(choice);
        return choice.bounds().allows(value + direction)
                && (direction < 0
                        || choice.ofChannels()
                        || value == 0
                        || from.outlook().chanceShort(choice.node(), value) > NEVER_SHORT);
    }

    /** Stocks all the sub-parts among some choices generously, and takes back what does not pay. */
    private Candidate withSubPartsRaised(Candidate start, List<Choice> choices) {
        List<Choice> subParts = choices.stream().filter(layout::isOfSubPart).toList();
        if (subParts.isEmpty() || mustStop.getAsBoolean()) {
            return start;
        }
        // The parents make use of them first. Otherwise they would be taken back before they had saved anything.
        List<Choice> others =
                choices.stream().filter(choice -> !layout.isOfSubPart(choice)).toList();
        return better(start, from(from(start.covering(subParts, choice -> GENEROUS), others, 0), choices, 0));
    }

    private static Candidate better(Candidate known, Candidate other) {
        return other.beats(known) ? other : known;
    }
}
