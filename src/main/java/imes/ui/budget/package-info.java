/** What a budget buys. */
@NullMarked
package imes.ui.budget;

import org.jspecify.annotations.NullMarked;
