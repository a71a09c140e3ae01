package wgc;

/** The points (x + i step, y + j step, z + k step) for i below countX, j below countY and k below countZ. */
public record Grid(int x, int y, int z, int countX, int countY, int countZ, int step) {}
