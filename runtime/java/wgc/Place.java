package wgc;

/**
 * A unique zone of a world mask, or an instance of a placement, at the block (x, z).
 *
 * @param json an object with all else that is known of it
 */
public record Place(String name, String json, int x, int z) {}
