/** Changes to the inputs that would make the plan cheaper, each valued by solving its tables again. */
@NullMarked
package imes.analysis.savings;

import org.jspecify.annotations.NullMarked;
