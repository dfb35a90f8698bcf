/** The Class targets tab. */
@NullMarked
package imes.ui.classes;

import org.jspecify.annotations.NullMarked;
