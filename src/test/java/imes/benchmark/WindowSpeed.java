package imes.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import imes.testing.Processes;
import imes.ui.Launcher;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Times the real window, each time in a process of its own. It needs a display. */
final class WindowSpeed {
    private static final int LAUNCHES = 7;

    private WindowSpeed() {}

    static void run() throws Exception {
        if (!Launcher.hasDisplay()) {
            System.out.println("There is no display, so the window was not measured. Use xvfb-run.");
            return;
        }
        launches("launch", what -> List.of());
        for (String what : List.of("empty", "planner")) {
            Path classes = Benchmarks.scratch(what + ".classlist");
            secondsToShow(List.of("-XX:DumpLoadedClassList=" + classes), what);
            new ProcessBuilder(
                            Processes.JAVA,
                            "-Xshare:dump",
                            "-XX:SharedClassListFile=" + classes,
                            archive(what),
                            "-cp",
                            "target/imes.jar")
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
        }
        launches("launch, each with a class archive", what -> List.of(archive(what)));
        probe(List.of(), "slider", CatalogueSpeed.catalogue(1).toString())
                .inheritIO()
                .start()
                .waitFor();
        probe(List.of("-Xmx1g"), "edit", Runs.saved(CatalogueSpeed.shared(), "shared"))
                .inheritIO()
                .start()
                .waitFor();
        probe(List.of("-Xmx1g"), "catalogue", CatalogueSpeed.catalogue(10_000).toString())
                .inheritIO()
                .start()
                .waitFor();
    }

    private static String archive(String what) {
        return "-XX:SharedArchiveFile=target/benchmark/" + what + ".jsa";
    }

    private static void launches(String title, Function<String, List<String>> options)
            throws IOException, InterruptedException {
        double[][] launches = new double[2][LAUNCHES];
        for (int i = 0; i < LAUNCHES; i++) {
            launches[0][i] = secondsToShow(options.apply("empty"), "empty");
            launches[1][i] = secondsToShow(options.apply("planner"), "planner");
        }
        double empty = Benchmarks.percentile(Arrays.stream(launches[0]), 0.5);
        double planner = Benchmarks.percentile(Arrays.stream(launches[1]), 0.5);
        System.out.printf(
                "%s: empty window %.2f s, solved sample %.2f s, ratio %.2f%n", title, empty, planner, planner / empty);
    }

    private static ProcessBuilder probe(List<String> options, String... arguments) throws IOException {
        ProcessBuilder builder = Processes.java(options, WindowProbe.class, arguments);
        // The product's own jars, without the test libraries, which would slow every class lookup.
        builder.command().set(2, String.join(File.pathSeparator, "target/imes.jar", "target/test-classes"));
        builder.environment()
                .put(
                        "IMES_HOME",
                        Files.createTempDirectory(Benchmarks.scratch(""), "home")
                                .toString());
        return builder;
    }

    private static double secondsToShow(List<String> options, String what) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = probe(options, what)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.inputReader().readLine()).isEqualTo("shown");
        double seconds = (System.nanoTime() - start) / 1e9;
        process.waitFor();
        return seconds;
    }
}
