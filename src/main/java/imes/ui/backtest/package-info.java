/** The page of the back-test. */
@NullMarked
package imes.ui.backtest;

import org.jspecify.annotations.NullMarked;
