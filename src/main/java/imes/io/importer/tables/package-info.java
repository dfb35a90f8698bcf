/** The last stage: from rows to the scenario's tables. */
@NullMarked
package imes.io.importer.tables;

import org.jspecify.annotations.NullMarked;
