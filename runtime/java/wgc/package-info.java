/**
 * Generates chunks from a world.so that wgc compiled. Start at {@link wgc.World}.
 *
 * <p>Everything returned is plain Java data that outlives its world. What the C API may extend is a class here, and
 * what it has fixed for good is a record. No argument may be null, and no result is, unless that is stated.
 */
package wgc;
