package imes.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.ScenarioFiles;
import imes.tables.Flattening;
import imes.testing.Cases;
import imes.testing.Processes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whole runs of target/imes.jar on generated catalogues, in a 512 MB heap. */
final class CatalogueSpeed {
    private static final int ROUNDS = 5;

    private CatalogueSpeed() {}

    static void run() throws Exception {
        String small = catalogue(2_000).toString();
        String large = catalogue(20_000).toString();
        Map<String, List<String>> commands = new LinkedHashMap<>();
        commands.put(
                "convert",
                List.of("convert", small, Benchmarks.scratch("copy.imes").toString()));
        commands.put("solve", List.of("solve", small, "--format", "json"));
        commands.put("solve-table", List.of("solve", small));
        commands.put("solve-tenfold", List.of("solve", large, "--format", "json"));
        commands.put("frontier", List.of("frontier", small, "--budget", "6e7", "--format", "json"));
        Map<String, List<Double>> times = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, List<String>> command : commands.entrySet()) {
                times.computeIfAbsent(command.getKey(), name -> new ArrayList<>())
                        .add(seconds(command.getKey(), command.getValue()));
            }
        }
        ToDoubleFunction<String> median =
                name -> Benchmarks.percentile(times.get(name).stream().mapToDouble(time -> time), 0.5);
        times.keySet().forEach(name -> System.out.printf("%-14s %.2f s%n", name, median.applyAsDouble(name)));
        for (String ratio :
                List.of("solve / convert", "solve-table / convert", "solve-tenfold / solve", "frontier / solve")) {
            System.out.printf(
                    "%s: %.2f%n",
                    ratio, median.applyAsDouble(ratio.split(" / ")[0]) / median.applyAsDouble(ratio.split(" / ")[1]));
        }
        for (String name : List.of("solve", "solve-tenfold")) {
            try (Stream<String> lines = Files.lines(Benchmarks.scratch(name + ".out"))) {
                System.out.println(name + ": "
                        + lines.filter(line -> line.contains("\"status\""))
                                .collect(Collectors.groupingBy(String::strip, Collectors.counting())));
            }
        }
    }

    static Path catalogue(int items) throws IOException {
        Path file = Benchmarks.scratch("catalogue-" + items + ".imes");
        ScenarioFiles.write(Flattening.of(new Cases(1).catalogue(items, 20)), file);
        return file;
    }

    private static double seconds(String name, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Processes.JAVA, "-Xmx512m", "-jar", "target/imes.jar"));
        command.addAll(arguments);
        long start = System.nanoTime();
        int status = new ProcessBuilder(command)
                .redirectOutput(Benchmarks.scratch(name + ".out").toFile())
                .redirectError(Benchmarks.scratch(name + ".err").toFile())
                .start()
                .waitFor();
        assertThat(status).as(name).isZero();
        return (System.nanoTime() - start) / 1e9;
    }
}
