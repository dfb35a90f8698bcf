/** What a schedule means for a planner: service, spend, shops and last orders, month by month. */
@NullMarked
package imes.analysis.time;

import org.jspecify.annotations.NullMarked;
