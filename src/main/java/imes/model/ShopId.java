package imes.model;

import java.util.Optional;

/** Which shared repair shop is meant. One name may stand at several sites. */
public record ShopId(String name, Site site) {
    public ShopId(String name, Optional<String> base) {
        this(name, base.map(Site::base).orElse(Site.DEPOT));
    }

    public Optional<String> base() {
        return site.baseName();
    }
}
