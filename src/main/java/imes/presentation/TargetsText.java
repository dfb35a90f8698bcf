package imes.presentation;

import imes.analysis.MissedTarget;
import imes.text.Numbers;
import imes.text.Words;
import java.util.List;

/** Names the targets that a cheaper stock gives up. */
final class TargetsText {

    private TargetsText() {}

    /** Such as "3 targets, most of all Pump at Oslo (61.0% against 95%) and class Go (88.2% against 90%)". */
    static String of(MissedTarget.Tally missed) {
        List<String> worst = missed.worst().stream()
                .map(each ->
                        each.base().map(base -> each.name() + " at " + base).orElse("class " + each.name()) + " ("
                                + Numbers.percent(each.reached()) + " against " + Numbers.target(each.target()) + ")")
                .toList();
        return Words.count(missed.count(), "target")
                + (missed.count() > worst.size() ? ", most of all " : ": ")
                + Words.list(worst, worst.size());
    }
}
