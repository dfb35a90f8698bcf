package imes.presentation;

import static imes.testing.Fixtures.table1;
import static imes.testing.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import imes.model.Item;
import imes.optimize.Planner;
import imes.optimize.solver.SolverOptions;
import imes.result.ItemResult;
import imes.tables.Field;
import imes.wording.Warnings;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class BottleneckWordsTest {
    private final Item choked = with(table1(), Field.CHANNELS, 1);

    @Test
    void theRepairTimeThatIsAdvisedIsTheLeastCutThatCuresTheShop() {
        Matcher advice = Pattern.compile("shorten its repair time by (\\d+)%")
                .matcher(Warnings.rounded(Planner.solve(choked, SolverOptions.EXACT))
                        .get(0));
        assertThat(advice.find()).isTrue();
        int percent = Integer.parseInt(advice.group(1));

        assertThat(shortened(percent).bottlenecks())
                .noneMatch(shop -> shop.site().name().equals("Base 1"));
        assertThat(shortened(percent - 1).bottlenecks())
                .anyMatch(shop -> shop.site().name().equals("Base 1"));
    }

    private ItemResult shortened(int percent) {
        double rate = choked.part().point(0).repairRate().orElseThrow();
        return Planner.solve(with(choked, Field.REPAIR_RATE, rate / (1 - percent / 100.0)), SolverOptions.EXACT);
    }
}
