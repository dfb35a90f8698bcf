/** Plans the parts of a class together, for one target. */
@NullMarked
package imes.optimize.classes;

import org.jspecify.annotations.NullMarked;
