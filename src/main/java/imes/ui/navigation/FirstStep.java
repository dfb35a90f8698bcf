package imes.ui.navigation;

import java.util.function.BooleanSupplier;

/** What a page offers in place of its content while the scenario lacks what it is about.
 *
 * @param advice what is lacking, and how to supply it
 */
public record FirstStep(BooleanSupplier needed, String advice, String button, Runnable action) {}
