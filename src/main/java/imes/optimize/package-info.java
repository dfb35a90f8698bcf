/** Chooses stocks. {@link imes.optimize.Planner} composes the solvers of the packages below. */
@NullMarked
package imes.optimize;

import org.jspecify.annotations.NullMarked;
