/** What a stock delivers. {@link imes.queueing.StockModels} composes the models of the packages below. */
@NullMarked
package imes.queueing;

import org.jspecify.annotations.NullMarked;
