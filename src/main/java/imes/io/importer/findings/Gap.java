package imes.io.importer.findings;

import imes.io.importer.vocabulary.ColumnRule;

/** A value to fill in. One that is not required makes the plan say more. */
public record Gap(ColumnRule rule, boolean required) {}
