/** The interface that every solver has, the task that it is given, and the limit on its work. */
@NullMarked
package imes.optimize.solver;

import org.jspecify.annotations.NullMarked;
