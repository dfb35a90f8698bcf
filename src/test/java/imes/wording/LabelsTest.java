package imes.wording;

import static org.assertj.core.api.Assertions.assertThat;

import imes.model.ShopId;
import imes.model.Site;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelsTest {
    @ParameterizedTest
    @CsvSource({
        "Avionics, shop Avionics at the depot",
        "Bishop, shop Bishop at the depot",
        "Engine shop, Engine shop at the depot",
        "Shop 2, Shop 2 at the depot",
        "Main Workshop, Main Workshop at the depot"
    })
    void aShopIsCalledAShopOnce(String name, String words) {
        assertThat(Labels.shop(new ShopId(name, Site.DEPOT))).isEqualTo(words);
    }
}
