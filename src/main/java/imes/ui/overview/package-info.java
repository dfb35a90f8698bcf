/** The plan against today: its actions, totals and concerns. */
@NullMarked
package imes.ui.overview;

import org.jspecify.annotations.NullMarked;
