/** Plans from the earlier part of a history, and replays the later part against the plan. */
@NullMarked
package imes.analysis.backtest;

import org.jspecify.annotations.NullMarked;
