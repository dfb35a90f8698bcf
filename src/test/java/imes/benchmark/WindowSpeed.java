package imes.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.testing.Processes;
import imes.ui.Launcher;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Times the real window, each time in a process of its own. It needs a display. */
final class WindowSpeed {
    private static final int LAUNCHES = 7;

    private static final Path INSTALLED = Path.of("/opt/imes-planner/lib");
    private static final Build BUILT = new Build("target/imes.jar", Processes.JAVA, List.of());

    /** A page is listed if it takes longer than this to end. */
    private static final double PROMPT_SECONDS = 1;

    private WindowSpeed() {}

    private record Build(String jar, String java, List<String> options) {}

    static void run() throws Exception {
        for (Build build : builds()) {
            System.out.println(build.jar);
            launches(BUILT, build);
            watch(build, "slider", CatalogueSpeed.catalogue(1).toString());
            watch(build, "repaint", "sample-scenarios/regional-airline.imes");
            watch(build, "edit", Runs.saved(CatalogueSpeed.shared(), "shared"));
            openLargeFile(build);
        }
    }

    /** The last rows of {@link #run} alone. */
    static void opening() throws Exception {
        for (Build build : builds()) {
            System.out.println(build.jar);
            openLargeFile(build);
        }
    }

    private static void openLargeFile(Build build) throws Exception {
        String large = CatalogueSpeed.catalogue(10_000).toString();
        for (int i = 0; i < Integer.getInteger("rounds", LAUNCHES); i++) {
            watch(build, "catalogue", large);
        }
    }

    /** Every page of every sample, each sample in a window of its own. Of the pages, it lists the slow ones. */
    static void pages() throws Exception {
        for (Build build : builds()) {
            System.out.println(build.jar);
            List<PageTour.Visit> all = new ArrayList<>();
            for (Sample sample : Sample.values()) {
                List<PageTour.Visit> visits = tour(build, sample);
                all.addAll(visits);
                visits.stream()
                        .filter(visit -> visit.end() > PROMPT_SECONDS)
                        .forEach(visit -> System.out.printf(
                                "%-28s %-34s first figures %.2f s, end %.2f s%n",
                                sample.fileName(), visit.page(), visit.firstFigures(), visit.end()));
            }
            System.out.printf(
                    "%d of %d pages show figures within 1 s; median %.2f s, worst %.2f s; the last to end takes %.2f s%n",
                    all.stream()
                            .filter(visit -> visit.firstFigures() <= PROMPT_SECONDS)
                            .count(),
                    all.size(),
                    Benchmarks.percentile(all.stream().mapToDouble(PageTour.Visit::firstFigures), 0.5),
                    Benchmarks.percentile(all.stream().mapToDouble(PageTour.Visit::firstFigures), 1),
                    Benchmarks.percentile(all.stream().mapToDouble(PageTour.Visit::end), 1));
        }
    }

    private static List<PageTour.Visit> tour(Build build, Sample sample) throws IOException, InterruptedException {
        Process process = probe(build, "pages", "sample-scenarios/" + sample.fileName())
                .redirectError(Benchmarks.scratch("pages.err").toFile())
                .start();
        List<PageTour.Visit> visits =
                process.inputReader().lines().map(PageTour.Visit::parse).toList();
        assertThat(process.waitFor()).as(sample.fileName()).isZero();
        return visits;
    }

    /** With -Dinstalled=true, the jar is left out. */
    private static List<Build> builds() throws IOException {
        if (!Launcher.hasDisplay()) {
            System.out.println("There is no display, so the window was not measured. Use xvfb-run.");
            return List.of();
        }
        if (Boolean.getBoolean("installed")) {
            return List.of(installed());
        }
        return Files.exists(INSTALLED) ? List.of(BUILT, installed()) : List.of(BUILT);
    }

    /** The deb's own runtime, class archive and options. */
    private static Build installed() throws IOException {
        return new Build(
                INSTALLED.resolve("app/imes.jar").toString(),
                INSTALLED.resolve("runtime/bin/java").toString(),
                Files.readAllLines(INSTALLED.resolve("app/IMES Planner.cfg")).stream()
                        .filter(line -> line.startsWith("java-options="))
                        .map(line -> line.split("=", 2)[1])
                        .toList());
    }

    private static void watch(Build build, String what, String file) throws IOException, InterruptedException {
        probe(build, what, file).inheritIO().start().waitFor();
    }

    private static void launches(Build yardstick, Build build) throws IOException, InterruptedException {
        double[][] launches = new double[2][LAUNCHES];
        for (int i = 0; i < LAUNCHES; i++) {
            launches[0][i] = secondsToShow(yardstick, "empty");
            launches[1][i] = secondsToShow(build, "planner");
        }
        double empty = Benchmarks.percentile(Arrays.stream(launches[0]), 0.5);
        double planner = Benchmarks.percentile(Arrays.stream(launches[1]), 0.5);
        System.out.printf(
                "launch: empty window %.2f s, solved sample %.2f s, ratio %.2f%n", empty, planner, planner / empty);
    }

    private static ProcessBuilder probe(Build build, String... arguments) throws IOException {
        ProcessBuilder builder = Processes.java(
                Stream.concat(build.options.stream(), Stream.of("-Xmx1g")).toList(), WindowProbe.class, arguments);
        builder.command().set(0, build.java);
        // The product's own jars, without the test libraries, which would slow every class lookup.
        builder.command().set(2, String.join(File.pathSeparator, build.jar, "target/test-classes"));
        builder.environment()
                .put(
                        "IMES_HOME",
                        Files.createTempDirectory(Benchmarks.scratch(""), "home")
                                .toString());
        return builder;
    }

    private static double secondsToShow(Build build, String what) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = probe(build, what)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.inputReader().readLine()).isEqualTo("shown");
        double seconds = (System.nanoTime() - start) / 1e9;
        process.waitFor();
        return seconds;
    }
}
