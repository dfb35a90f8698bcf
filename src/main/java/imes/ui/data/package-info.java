/** The pages that hold the input tables. */
@NullMarked
package imes.ui.data;

import org.jspecify.annotations.NullMarked;
