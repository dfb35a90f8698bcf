package imes.model;

/** Which shared repair shop is meant. One name may stand at several sites. */
public record ShopId(String name, Site site) {}
