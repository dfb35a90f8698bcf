package imes.result;

import imes.model.Site;
import java.util.Optional;

/**
 * Spares of one part that a site gives up at the start of a month.
 *
 * @param to empty if no site needs them any more, so that they are released
 */
public record SpareMove(Site from, Optional<Site> to, int quantity, int month) {}
