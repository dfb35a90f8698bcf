/**
 * What a stock delivers. {@link imes.queueing.StockModels} composes the models of the packages below.
 *
 * <p>Hot loops count in a double beside their index. On Java 17 a conversion from an int can make each step wait for the last one's
 * division, which makes such a loop several times slower.
 */
@NullMarked
package imes.queueing;

import org.jspecify.annotations.NullMarked;
