package imes.model;

import java.util.Optional;

/**
 * Which shared repair shop is meant. One name may stand at several sites.
 *
 * @param base empty at the depot
 */
public record ShopId(String name, Optional<String> base) {}
