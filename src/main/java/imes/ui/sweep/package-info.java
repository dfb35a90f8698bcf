/** The sweep of the minimum fill rate. */
@NullMarked
package imes.ui.sweep;

import org.jspecify.annotations.NullMarked;
