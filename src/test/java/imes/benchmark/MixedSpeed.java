package imes.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import imes.testing.MixedScenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Whole commands on scenarios that mix every feature, against whole solves of the paper's first table between them. */
final class MixedSpeed {
    private static final int SCENARIOS = 200;
    private static final int BETWEEN_PLAIN_SOLVES = 5;

    /** That some part has no plan is an answer too. */
    private static final Set<Integer> ANSWERED = Set.of(0, 2, 3);

    private MixedSpeed() {}

    static void solves() throws IOException, InterruptedException {
        measure("solve", MixedSpeed::sizing);
    }

    /** The money buys two spares of each part for each base. */
    static void budgets() throws IOException, InterruptedException {
        measure("frontier", mixed -> {
            double sum = mixed.draft().toScenario().items().stream()
                    .mapToDouble(item ->
                            2 * item.part().root() * item.part().unitPrice().orElseThrow())
                    .sum();
            return List.of("--budget", String.valueOf(Math.round(sum)));
        });
    }

    static void reports() throws IOException, InterruptedException {
        measure("report", mixed -> {
            List<String> flags = new ArrayList<>(sizing(mixed));
            flags.add("--output=" + Benchmarks.scratch("mixed.pdf"));
            return flags;
        });
    }

    private static List<String> sizing(MixedScenarios mixed) {
        return mixed.sizesChannels() ? List.of("--size-channels") : List.of();
    }

    private static void measure(String command, Function<MixedScenarios, List<String>> flags)
            throws IOException, InterruptedException {
        List<Double> plain = new ArrayList<>();
        double[] seconds = new double[SCENARIOS];
        for (int seed = 1; seed <= SCENARIOS; seed++) {
            if (seed % BETWEEN_PLAIN_SOLVES == 1) {
                plain.add(Runs.seconds("plain", List.of("solve", "sample-scenarios/kim-table-1.imes"), Set.of(0)));
            }
            MixedScenarios mixed = MixedScenarios.of(seed, 12, 6);
            List<String> arguments = new ArrayList<>(List.of(command, Runs.saved(mixed.draft(), "mixed")));
            arguments.addAll(flags.apply(mixed));
            seconds[seed - 1] = Runs.seconds("mixed", arguments, ANSWERED);
            // A file or flag that is refused prints no result, and must not pass for a fast one.
            assertThat(Benchmarks.scratch(command.equals("report") ? "mixed.pdf" : "mixed.out"))
                    .isNotEmptyFile();
            Files.deleteIfExists(Benchmarks.scratch("mixed.pdf"));
            System.out.printf("seed %d: %.2f s%n", seed, seconds[seed - 1]);
        }
        double unit = Benchmarks.percentile(plain.stream().mapToDouble(time -> time), 0.5);
        System.out.printf(
                "%s, against %.2f s for kim-table-1: median %.1f, 95th percentile %.1f, worst %.1f%n",
                command,
                unit,
                Benchmarks.percentile(Arrays.stream(seconds), 0.5) / unit,
                Benchmarks.percentile(Arrays.stream(seconds), 0.95) / unit,
                Benchmarks.percentile(Arrays.stream(seconds), 1) / unit);
    }
}
