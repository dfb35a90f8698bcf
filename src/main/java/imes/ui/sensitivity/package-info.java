/** The tornado, and the sweep of any input. */
@NullMarked
package imes.ui.sensitivity;

import org.jspecify.annotations.NullMarked;
