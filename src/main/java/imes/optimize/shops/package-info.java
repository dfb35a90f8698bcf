/** Plans the parts that share repair shops together, and chooses those shops' channels. */
@NullMarked
package imes.optimize.shops;

import org.jspecify.annotations.NullMarked;
