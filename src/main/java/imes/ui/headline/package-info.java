/** The figures at the top of the window. */
@NullMarked
package imes.ui.headline;

import org.jspecify.annotations.NullMarked;
