package imes.ui;

import imes.tables.Level;
import imes.ui.headline.HeadlineView;
import imes.ui.navigation.NavigationViewModel;
import imes.ui.navigation.Page;
import imes.ui.navigation.Section;
import imes.ui.schedule.ScheduleCheckView;
import imes.ui.schedule.ScheduleCheckViewModel;
import imes.ui.schedule.ScheduleView;
import imes.ui.schedule.TodayLine;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
        return new TodayLine(navigation, page, titled(navigation, Section.CHECK, SIMULATED));
    }

    private static Page titled(NavigationViewModel navigation, Section section, String title) {
        return navigation.pages(section).stream()
                .filter(page -> page.title().equals(title))
                .findFirst()
                .orElseThrow();
    }
}
