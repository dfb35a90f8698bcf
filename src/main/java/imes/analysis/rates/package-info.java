/** What is known of the failure rates, and what not knowing them costs. */
@NullMarked
package imes.analysis.rates;

import org.jspecify.annotations.NullMarked;
