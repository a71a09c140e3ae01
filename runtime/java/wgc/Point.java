package wgc;

/** A position in the world. */
public record Point(double x, double y, double z) {}
