package imes.io.importer.findings;

/** A cell as the file has it, and as the scenario will. */
public record Example(String cell, String becomes) {}
