/** Hubs and sub-parts: where a wait comes from, why stock is held where it is, and what they save. */
@NullMarked
package imes.analysis.supply;

import org.jspecify.annotations.NullMarked;
