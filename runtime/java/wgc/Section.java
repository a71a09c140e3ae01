package wgc;

/**
 * A cube of cells. The arrays belong to this section alone, so a server may take them over.
 *
 * @param palette the ids that occur. An id is repeated where the server maps several materials or names to it
 * @param indices for cell (x, y, z), an index into the palette at x + 16 z + 256 y; null if the palette has one entry
 */
public record Section(int[] palette, short[] indices) {
  public static final int SIZE = 16;

  /** The id in a cell. Each coordinate is 0 to 15. */
  public int get(int x, int y, int z) {
    if ((x | y | z) < 0 || (x | y | z) >= SIZE) {
      throw new IndexOutOfBoundsException("(" + x + ", " + y + ", " + z + ") is outside the section");
    }
    return palette[indices == null ? 0 : indices[x + SIZE * (z + SIZE * y)]];
  }
}
