package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.io.scenario.Sample;
import imes.tables.Draft;
import imes.ui.controls.ChartPane;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.junit.jupiter.api.Test;

class SchedulePagesTest extends WithWindow {
    @Test
    void leadsFromNoHorizonToOrdersThatFollowASlider() {
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        robot.interact(() ->
                model.workspace().load(airline.withItems(airline.items().subList(0, 2)), false));
        fire("#section-explore");
        assertThat(listed(".page")).doesNotContain("Schedule");
        assertThat(robot.lookup(".today-line").<Node>query().isVisible()).isFalse();

        robot.clickOn("#more-pages").clickOn("Schedule");
        prompts.willAnswer(Map.of("from", "Jan 2027", "to", "Dec 2028"));
        fire("#first-step");
        String steady = text("#headline-orders");
        prompts.willAnswer(Map.of("from", "April 2028", "systems", "30"));
        fire("#add-fleet-change");
        assertThat(text("#headline-orders")).isNotEqualTo(steady);

        robot.interact(() -> robot.lookup("#slider-shift").<Slider>query().increment());
        assertThat(text("#shifted-month")).isEqualTo("May 2028");
        assertThat(text(".finding.try")).contains("May 2028, not April 2028");
        fire("#apply");
        assertThat(robot.lookup(".finding.try").queryAll()).isEmpty();

        fire("#section-plan");
        assertThat(text("#today-line")).startsWith("These figures are for today's fleet.");
        fire("#to-schedule");
        assertThat(text("#page-title")).isEqualTo("Schedule");
        assertThat(this.<ChartPane>onPage("#chart").chart()).isPresent();
    }

    @Test
    void theOrdersFitAWindowOfMiddleWidth() {
        Draft airline = Sample.REGIONAL_AIRLINE.read();
        robot.interact(() -> {
            robot.lookup("#page").query().getScene().getWindow().setWidth(1600);
            model.workspace().load(airline.withItems(airline.items().subList(0, 2)), false);
        });
        fire("#section-explore");
        robot.clickOn("#more-pages").clickOn("Schedule");
        prompts.willAnswer(Map.of("from", "Jan 2027", "to", "Dec 2028"));
        fire("#first-step");

        TableView<?> orders = onPage("#table");

        assertThat(orders.getItems()).isNotEmpty();
        assertThat(orders.getColumns().stream()
                        .mapToDouble(TableColumn::getWidth)
                        .sum())
                .isLessThanOrEqualTo(orders.getWidth());
    }
}
