package imes.model;

/** The systems of one type at a base, and the units of an item that each of them carries. */
public record Installation(String type, double systems, int perSystem) {}
