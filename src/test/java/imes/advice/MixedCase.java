package imes.advice;

import imes.analysis.overview.Overview;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.Result;
import imes.tables.Draft;
import imes.testing.MixedNetworks;
import imes.testing.MixedScenarios;
import imes.work.Progress;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A generated scenario with its plan. {@code -Dseeds=300} runs the rules over that many, in place of the quick sample, and
 * {@code -Dnetworks} over so many with hubs or sub-parts, whose seeds are negative. */
record MixedCase(long seed, Draft draft, SolverOptions options, Result plan) {
    /** Here a part has a plan only without lending. */
    private static final long ONE_SIDED = 290;

    private static final Map<Long, MixedCase> SOLVED = new ConcurrentHashMap<>();

    static Stream<MixedCase> all() {
        LongStream networks = LongStream.rangeClosed(Long.getLong("firstSeed", 1), Long.getLong("networks", 6))
                .map(seed -> -seed);
        return LongStream.concat(
                        LongStream.rangeClosed(Long.getLong("firstSeed", 1), Long.getLong("seeds", 12)),
                        LongStream.concat(LongStream.of(ONE_SIDED), networks))
                .distinct()
                .mapToObj(seed -> SOLVED.computeIfAbsent(seed, MixedCase::solved));
    }

    private static MixedCase solved(long seed) {
        MixedScenarios mixed = seed < 0 ? MixedNetworks.of(-seed) : MixedScenarios.of(seed, 5, 4);
        return new MixedCase(
                seed,
                mixed.draft(),
                mixed.options(),
                Planner.solve(mixed.draft().toScenario(), mixed.options(), Progress.NONE));
    }

    Overview overview() {
        return Overview.of(draft, plan, options, Progress.NONE);
    }

    Result solve(Draft changed) {
        return Planner.solve(changed.toScenario(), options, Progress.NONE);
    }

    /** One of the things, chosen by the seed. */
    <T> T oneOf(List<T> things) {
        return things.get(new SplittableRandom(seed).nextInt(things.size()));
    }

    @Override
    public String toString() {
        return "seed " + seed;
    }
}
