/** The closed queueing network of finite fleets and shops. */
@NullMarked
package imes.queueing.exact;

import org.jspecify.annotations.NullMarked;
