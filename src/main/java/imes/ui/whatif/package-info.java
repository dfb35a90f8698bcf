/** The what-if sliders. */
@NullMarked
package imes.ui.whatif;

import org.jspecify.annotations.NullMarked;
