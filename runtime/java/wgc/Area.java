package wgc;

/** A rectangle of chunks, from chunk (x, z) on. */
public record Area(int x, int z, int width, int depth) {}
