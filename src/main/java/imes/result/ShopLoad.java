package imes.result;

import imes.model.Site;
import java.util.Optional;

/** The work offered to the shop at one site, as a share of its capacity. */
public record ShopLoad(Site site, double load) {
    public ShopLoad(Optional<String> base, double load) {
        this(base.map(Site::base).orElse(Site.DEPOT), load);
    }

    public Optional<String> base() {
        return site.baseName();
    }
}
