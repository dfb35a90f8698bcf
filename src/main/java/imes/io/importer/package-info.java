/** Turns a planner's parts list into a draft: what each column means, in which unit, and what must be asked. */
@NullMarked
package imes.io.importer;

import org.jspecify.annotations.NullMarked;
