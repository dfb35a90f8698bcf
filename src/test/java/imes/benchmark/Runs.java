package imes.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.ScenarioFiles;
import imes.tables.Draft;
import imes.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whole runs of target/imes.jar in a 512 MB heap, taken in turn so that a slow spell of the machine falls on all. */
final class Runs {
    private final Map<String, List<String>> commands = new LinkedHashMap<>();
    private final Map<String, List<Double>> times = new LinkedHashMap<>();

    private Set<Integer> statuses = Set.of(0);

    /** Besides 0. */
    Runs allowing(int status) {
        statuses = Set.of(0, status);
        return this;
    }

    static String saved(Draft draft, String name) {
        Path file = Benchmarks.scratch(name + ".imes");
        ScenarioFiles.write(draft, file);
        return file.toString();
    }

    Runs add(String name, String... arguments) {
        commands.put(name, List.of(arguments));
        return this;
    }

    Runs solve(String name, Draft draft) {
        return add(name, "solve", saved(draft, name), "--format", "json");
    }

    /** Prints each median, each ratio such as "solve / convert", and the statuses of what was solved. */
    void measure(int rounds, String... ratios) throws IOException, InterruptedException {
        for (int round = 0; round < rounds; round++) {
            for (String name : commands.keySet()) {
                times.computeIfAbsent(name, any -> new ArrayList<>()).add(seconds(name, commands.get(name), statuses));
            }
        }
        for (String name : commands.keySet()) {
            try (Stream<String> lines = Files.lines(Benchmarks.scratch(name + ".out"))) {
                System.out.printf(
                        "%-18s %.2f s %s%n",
                        name,
                        median(name),
                        lines.filter(line -> line.contains("\"status\""))
                                .collect(Collectors.groupingBy(String::strip, Collectors.counting())));
            }
        }
        for (String ratio : ratios) {
            System.out.printf("%s: %.2f%n", ratio, median(ratio.split(" / ")[0]) / median(ratio.split(" / ")[1]));
        }
    }

    private double median(String name) {
        return Benchmarks.percentile(times.get(name).stream().mapToDouble(time -> time), 0.5);
    }

    /** With -Dinstalled=true, the installed command runs in place of the jar. */
    static double seconds(String name, List<String> arguments, Set<Integer> statuses)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                Boolean.getBoolean("installed")
                        ? List.of("env", "JAVA_TOOL_OPTIONS=-Xmx512m", "imes")
                        : List.of(Processes.JAVA, "-Xmx512m", "-jar", "target/imes.jar"));
        command.addAll(arguments);
        long start = System.nanoTime();
        int status = new ProcessBuilder(command)
                .redirectOutput(Benchmarks.scratch(name + ".out").toFile())
                .redirectError(Benchmarks.scratch(name + ".err").toFile())
                .start()
                .waitFor();
        assertThat(status).as("%s", arguments).isIn(statuses);
        return (System.nanoTime() - start) / 1e9;
    }
}
