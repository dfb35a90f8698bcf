package imes.result;

import imes.model.Site;

/** The work offered to the shop at one site, as a share of its capacity. */
public record ShopLoad(Site site, double load) {}
