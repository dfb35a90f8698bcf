package imes.benchmark;

import static imes.benchmark.WindowProbe.find;
import static imes.benchmark.WindowProbe.onWindow;
import static imes.benchmark.WindowProbe.painted;

import imes.ui.controls.ExhibitView;
import imes.ui.navigation.NavigationViewModel;
import imes.ui.navigation.Page;
import imes.ui.navigation.PageFrame;
import imes.ui.navigation.Section;
import imes.ui.savings.SavingsView;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.stage.Stage;

/** Visits every page of the open scenario in the real window. For each it prints the seconds to its first figures and to its end. */
final class PageTour {
    /** A page that takes longer is left unfinished. */
    private static final double MOST_SECONDS = Integer.getInteger("patience", 120);

    /** On a busy machine, -Dprocessor=true counts the process's processor time in place of the time that passes. */
    private static final LongSupplier CLOCK = Boolean.getBoolean("processor")
            ? () -> ProcessHandle.current()
                    .info()
                    .totalCpuDuration()
                    .orElseThrow()
                    .toNanos()
            : System::nanoTime;

    private final PageFrame frame;
    private final NavigationViewModel navigation;

    /** In seconds from the click. It travels between the processes as a line of text. */
    record Visit(String page, double firstFigures, double end) {
        static Visit parse(String line) {
            String[] cells = line.split("\t");
            return new Visit(cells[0], Double.parseDouble(cells[1]), Double.parseDouble(cells[2]));
        }

        String line() {
            return String.format(Locale.US, "%s\t%.2f\t%.2f", page, firstFigures, end);
        }
    }

    private PageTour(PageFrame frame) {
        this.frame = frame;
        navigation = frame.model();
    }

    static void run(Path file) throws InterruptedException, ExecutionException {
        String stem = file.getFileName().toString().replace(".imes", "");
        WindowProbe.until(() -> find("#page") instanceof PageFrame frame
                && ((Stage) frame.getScene().getWindow()).getTitle().startsWith(stem)
                && frame.model().workspace().focus().getValue().isPresent());
        new PageTour(onWindow(() -> (PageFrame) find("#page"))).visitAll();
    }

    private void visitAll() throws InterruptedException, ExecutionException {
        await(this::showsFigures, CLOCK.getAsLong());
        painted();
        for (Page page : onWindow(this::pagesOfAllParts)) {
            visit(page.title(), () -> navigation.show(page));
        }
        if (onWindow(() -> navigation.workspace().draft().items().size() > 1)) {
            visitPart(onWindow(navigation::partPages));
        } else {
            visitPart(onWindow(navigation::partPages).stream()
                    .filter(page -> page.section().isEmpty())
                    .toList());
        }
    }

    private void visitPart(List<Page> pages) throws InterruptedException, ExecutionException {
        for (Page page : pages) {
            if (onWindow(() -> page.firstStep().isEmpty())) {
                visit(page.title() + ", first part", () -> navigation.showOnPart(page));
            }
        }
    }

    /** Ways to save comes first, since the opening page would finish its search for it. */
    private List<Page> pagesOfAllParts() {
        return Arrays.stream(Section.values())
                .flatMap(section -> navigation.pages(section).stream())
                .filter(page -> page.firstStep().isEmpty())
                .sorted(Comparator.comparing(page -> !page.id().equals("ways-to-save")))
                .toList();
    }

    private void visit(String name, Runnable move) throws InterruptedException, ExecutionException {
        long start = CLOCK.getAsLong();
        onWindow(() -> {
            move.run();
            return true;
        });
        double first = await(this::showsFigures, start);
        System.out.println(new Visit(name, first, await(this::isIdle, start)).line());
    }

    /** The seconds until a condition holds and is on screen; infinite if it takes too long. */
    private static double await(Supplier<Boolean> condition, long start)
            throws InterruptedException, ExecutionException {
        while (!onWindow(condition)) {
            if ((CLOCK.getAsLong() - start) / 1e9 > MOST_SECONDS) {
                return Double.POSITIVE_INFINITY;
            }
            Thread.sleep(10);
        }
        onWindow(() -> {
            find("#page").getScene().getRoot().applyCss();
            find("#page").getScene().getRoot().layout();
            return true;
        });
        painted();
        return (CLOCK.getAsLong() - start) / 1e9;
    }

    private boolean showsFigures() {
        Node view = frame.getChildren().get(frame.getChildren().size() - 1);
        if (view instanceof ExhibitView exhibit) {
            return exhibit.analysis().current().isPresent()
                    || view.lookup("#unfinished").isVisible()
                    || isIdle();
        }
        return view instanceof SavingsView && view.lookup("#try-1") != null || isIdle();
    }

    private boolean isIdle() {
        return navigation.workspace().background().current().getValue().isEmpty();
    }
}
