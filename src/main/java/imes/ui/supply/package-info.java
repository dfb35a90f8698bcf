/** The pages of hubs and sub-parts. */
@NullMarked
package imes.ui.supply;

import org.jspecify.annotations.NullMarked;
