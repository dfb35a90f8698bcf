package imes.ui;

import imes.tables.Field;
import imes.tables.ItemDraft;
import imes.tables.Level;
import imes.ui.headline.HeadlineView;
import imes.ui.navigation.NavigationViewModel;
import imes.ui.navigation.Page;
import imes.ui.navigation.Section;
import imes.ui.schedule.ScheduleCheckView;
import imes.ui.schedule.ScheduleCheckViewModel;
import imes.ui.schedule.ScheduleView;
import imes.ui.schedule.TodayLine;
import imes.ui.workspace.Workspace;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;

/** The schedule's pages, and what they change in the frame around the pages. */
record SchedulePages(MainViewModel model, Consumer<String> open) {
    private static final String TITLE = "Schedule";
    private static final String SIMULATED = "Simulated schedule";

    Stream<Page> schedule() {
        return Stream.of(Page.of(
                        Section.EXPLORE,
                        TITLE,
                        "What to order and move when, as fleets change and seasons come and go.",
                        () -> new ScheduleView(
                                model.schedule(), model.exports(), () -> open.accept(Pages.idOf(Level.ITEM))))
                .needs(new FirstSteps(model, open).horizon())
                .onPart(Page.OnPart.TAB));
    }

    Stream<Page> check() {
        return Stream.of(Page.of(
                        Section.CHECK,
                        SIMULATED,
                        "The schedule's service against a simulation of the horizon's months.",
                        () -> new ScheduleCheckView(new ScheduleCheckViewModel(model.schedule()), model.exports()))
                .needs(new FirstSteps(model, open).horizon())
                .onPart(Page.OnPart.MENU));
    }

    static boolean showsTimeline(Page page) {
        return page.title().equals(TITLE) && page.firstStep().isEmpty();
    }

    /** Gives the headline the schedule's figures while its page is shown. Returns the line that the other pages have under it. */
    static Node frame(MainViewModel model, NavigationViewModel navigation, HeadlineView headline) {
        Page page = titled(navigation, Section.EXPLORE, TITLE);
        BooleanProperty shown = new SimpleBooleanProperty();
        navigation.changed().follow(() -> shown.set(navigation.page().equals(page) && page.isInUse()));
        headline.replaceFiguresWhile(
                shown, model.schedule().figures(), model.schedule().analysis().stale());
        model.workspace()
                .document()
                .typed()
                .addListener((property, old, now) -> now.filter(
                                cell -> cell.field().equals(Optional.of(Field.LAST_ORDER)))
                        // The key that ended the typing has yet to move the cursor.
                        .ifPresent(cell -> Platform.runLater(
                                () -> showLastOrder(cell.place().item(), navigation, page))));
        return new TodayLine(navigation, page, titled(navigation, Section.CHECK, SIMULATED));
    }

    /** Whoever types a last order date wants the quantity. A part that is still being typed in has none yet. */
    private static void showLastOrder(String part, NavigationViewModel navigation, Page schedule) {
        Workspace workspace = navigation.workspace();
        boolean ready = workspace
                .resolutions()
                .draft(part)
                .filter(item -> item.values().states(Field.LAST_ORDER))
                .flatMap(workspace.resolutions()::item)
                .isPresent();
        if (ready && schedule.isInUse()) {
            navigation.showPart(
                    workspace.draft().items().stream()
                            .map(ItemDraft::name)
                            .toList()
                            .indexOf(part),
                    schedule);
            navigation.arrived().fire();
        }
    }

    private static Page titled(NavigationViewModel navigation, Section section, String title) {
        return navigation.pages(section).stream()
                .filter(page -> page.title().equals(title))
                .findFirst()
                .orElseThrow();
    }
}
