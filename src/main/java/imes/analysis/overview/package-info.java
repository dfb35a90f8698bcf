/** The decision: today against the plan, what to do about it, and what needs attention. */
@NullMarked
package imes.analysis.overview;

import org.jspecify.annotations.NullMarked;
