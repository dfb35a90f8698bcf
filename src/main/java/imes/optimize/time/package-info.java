/** Plans the stock levels of every month of a horizon, and the orders and moves that lead to them. */
@NullMarked
package imes.optimize.time;

import org.jspecify.annotations.NullMarked;
