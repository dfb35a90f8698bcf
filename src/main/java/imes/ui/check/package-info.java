/** The plan against other methods and against simulation. */
@NullMarked
package imes.ui.check;

import org.jspecify.annotations.NullMarked;
