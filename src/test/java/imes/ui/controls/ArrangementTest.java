package imes.ui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import imes.ui.controls.Arrangement.Contents;
import imes.ui.controls.Arrangement.Size;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ArrangementTest {
    private static Size table(double width, double height) {
        return new Size(width, width, height);
    }

    private static Arrangement onLargePage(Size first, Size... further) {
        return Arrangement.of(new Contents(first, width -> 30, List.of(further), false), 1700, 880, Optional.empty());
    }

    @Test
    void twoShortTablesStandSideBySideAboveTheChart() {
        Arrangement chosen = onLargePage(table(700, 150), table(700, 170));

        assertThat(chosen.band()).isTrue();
        assertThat(chosen.beside()).containsExactly(0);
        assertThat(chosen.size()).isEqualTo(180);
    }

    @Test
    void aShortTableByItselfHasItsNoteBesideIt() {
        assertThat(onLargePage(table(900, 120)).noteBeside()).isTrue();
    }

    @Test
    void aSecondChartTakesTheRoomUnderAShortTable() {
        Arrangement chosen =
                Arrangement.of(new Contents(table(500, 400), any -> 30, List.of(), true), 1700, 880, Optional.empty());

        assertThat(chosen.band()).isFalse();
        assertThat(chosen.companion()).isTrue();
        assertThat(chosen.blank()).isZero();
    }

    @Test
    void aLaptopHasNoRoomForASecondChartUnderTheSameTable() {
        assertThat(Arrangement.of(
                                new Contents(table(500, 400), any -> 30, List.of(), true), 1150, 560, Optional.empty())
                        .companion())
                .isFalse();
    }

    @Test
    void tablesThatAreWholeInAColumnAreNotMadeToScrollInABand() {
        Arrangement chosen = Arrangement.of(
                new Contents(table(600, 200), any -> 40, List.of(table(600, 410)), false),
                1700,
                690,
                Optional.of(true));

        assertThat(chosen.band()).isFalse();
    }

    @Test
    void aLongTableStaysBesideTheChartAndKeepsItsColumn() {
        Arrangement chosen = onLargePage(table(700, 3000), table(700, 170));

        assertThat(chosen.band()).isFalse();
        assertThat(chosen.under()).isEmpty();
    }

    @Test
    void tablesThatFillAColumnStandOneUnderAnother() {
        Arrangement chosen = onLargePage(table(700, 280), table(600, 280), table(600, 280));

        assertThat(chosen.band()).isFalse();
        assertThat(chosen.under()).containsExactly(0, 1);
    }

    @Test
    void aLaptopKeepsShortTablesBesideTheChartUnlessTheyAreTooWide() {
        assertThat(List.of(600, 1000))
                .extracting(width -> Arrangement.of(
                                new Contents(table(width, 150), any -> 30, List.of(), false),
                                1150,
                                560,
                                Optional.empty())
                        .band())
                .containsExactly(false, true);
    }
}
