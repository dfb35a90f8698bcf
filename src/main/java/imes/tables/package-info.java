/** The planner's tables as they were typed, and the resolver that turns them into the model. */
@NullMarked
package imes.tables;

import org.jspecify.annotations.NullMarked;
