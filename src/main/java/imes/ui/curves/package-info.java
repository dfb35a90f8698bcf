/** Cost curves, the heat map, and trying a level. */
@NullMarked
package imes.ui.curves;

import org.jspecify.annotations.NullMarked;
