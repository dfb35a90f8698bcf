package imes.ui;

import static org.assertj.core.api.Assertions.assertThat;

import imes.testing.Fixtures;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

class HeadlineHeightTest extends WithWindow {
    @Test
    void aStatusOfThreeLinesAndItsLinkStayInsideTheStrip() {
        robot.interact(() -> model.workspace().load(Fixtures.draft("""
                {'formatVersion': 3, 'defaults': {'minFillRate': 0.9, 'holdingCost': 1, 'failureRate': 0.1},
                 'fleets': [{'base': 'A', 'systems': 4}], 'shops': [{'name': 'S', 'channels': 2}],
                 'items': [{'name': 'P', 'depot': {'shop': 'S', 'repairTime': 1}},
                           {'name': 'Q', 'depot': {'shop': 'S', 'repairTime': 2}},
                           {'name': 'R', 'depot': {'turnaround': 1}},
                           {'name': 'T', 'depot': {'turnaround': 1}, 'bases': [{'name': 'A', 'fixedSpares': 0}]}]}
                """), false));

        assertThat(text("#status").lines()).hasSize(3);
        assertThat(text("#mend")).isEqualTo("Release fixed levels");
        assertThat(inScene(".headline").contains(inScene("#status"))).isTrue();
        assertThat(inScene(".headline").contains(inScene("#mend"))).isTrue();
    }

    private Bounds inScene(String query) {
        Node node = robot.lookup(query).query();
        return onWindow(() -> node.localToScene(node.getLayoutBounds()));
    }
}
