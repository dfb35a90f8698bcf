/** The removals, the rates learnt from them, and what their uncertainty costs. */
@NullMarked
package imes.ui.rates;

import org.jspecify.annotations.NullMarked;
