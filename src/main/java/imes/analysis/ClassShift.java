package imes.analysis;

import imes.result.ClassResult;
import imes.result.Result;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The classes that meet their target on only one side of a change. The difference in cost is then not all that the change
 * does, so whatever shows it as a saving must say this too.
 *
 * @param met as they are after the change, which lets them meet their targets
 * @param missed as they are after the change, which makes them miss
 */
public record ClassShift(List<ClassResult> met, List<ClassResult> missed) {

    public static ClassShift between(Result before, Result after) {
        Map<String, Boolean> missedBefore = before.classes().stream()
                .collect(Collectors.toMap(ClassResult::name, ClassResult::missesTarget, (a, b) -> a));
        Map<Boolean, List<ClassResult>> shifted = after.classes().stream()
                .filter(whole -> missedBefore.getOrDefault(whole.name(), whole.missesTarget()) != whole.missesTarget())
                .collect(Collectors.partitioningBy(ClassResult::missesTarget));
        return new ClassShift(shifted.getOrDefault(false, List.of()), shifted.getOrDefault(true, List.of()));
    }

    public boolean isEmpty() {
        return met.isEmpty() && missed.isEmpty();
    }
}
