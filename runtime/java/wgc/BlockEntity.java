package wgc;

/** A cell, in world coordinates, whose material has components. */
public record BlockEntity(int x, int y, int z, String json) {}
