/** The pages of the window, and the ways from one to another. */
@NullMarked
package imes.ui.navigation;

import org.jspecify.annotations.NullMarked;
