/** The Overview tab. */
@NullMarked
package imes.ui.overview;

import org.jspecify.annotations.NullMarked;
