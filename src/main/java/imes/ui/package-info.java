/** The window. Each feature has a folder, with its view beside its view model; view models import no control. */
@NullMarked
package imes.ui;

import org.jspecify.annotations.NullMarked;
