/** The Rates tab. */
@NullMarked
package imes.ui.rates;

import org.jspecify.annotations.NullMarked;
