package wgc;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * A compiled world with a seed. Any thread may call any method at any time, {@link #swap} and {@link #close} included:
 * a call that has begun ends on the library that it began with.
 *
 * <p>A position outside the world is an {@link IllegalArgumentException}, use after closing an
 * {@link IllegalStateException}, and a failure of the native code a {@link WgcException}.
 */
public final class World implements AutoCloseable {
  /** Blocks exist for x and z from -LIMIT to LIMIT - 1. */
  public static final int LIMIT = 1 << 28;

  private final long seed;
  private final Options options;
  /** Null once closed. It counts as one user of what it holds. */
  private final AtomicReference<NativeWorld> current;

  private World(Path file, long seed, Options options) throws IOException {
    this.seed = seed;
    this.options = options;
    current = new AtomicReference<>(new NativeWorld(file, seed, options.values));
  }

  /** Opens a world.so with the default options. */
  public static World open(Path file, long seed) throws IOException {
    return open(file, seed, Options.DEFAULT);
  }

  /**
   * Opens a world.so, which is native code with all the rights of this process. The file is not needed afterwards.
   *
   * @throws NotAWorldException if the file is something else, or is cut short
   */
  public static World open(Path file, long seed, Options options) throws IOException {
    return new World(file, seed, options);
  }

  /**
   * Goes on with what the file holds now, under the same seed and options. If that fails, nothing changes. The old
   * library is unloaded when its last call ends.
   */
  public void swap(Path file) throws IOException {
    requireOpen(current.get());
    NativeWorld fresh = new NativeWorld(file, seed, options.values);
    NativeWorld old = current.getAndUpdate(held -> held == null ? null : fresh);
    (old == null ? fresh : old).release();
    requireOpen(old);
  }

  public Info info() {
    return requireOpen(current.get()).info();
  }

  /** Generates a chunk on the calling thread. */
  public Chunk chunk(int x, int z) {
    return use((world, arena) -> world.chunk(arena, x, z));
  }

  /**
   * Runs {@link #chunk} on the executor. A task holds nothing until it starts, so it may be cancelled or dropped; one
   * that starts after {@link #close} fails its future.
   */
  public CompletableFuture<Chunk> chunkAsync(int x, int z, Executor executor) {
    return CompletableFuture.supplyAsync(() -> chunk(x, z), executor);
  }

  /**
   * Generates each chunk of an area once, in the order that is fastest.
   *
   * @param threads how many, the caller's among them; 0 for one a core
   * @param receiver runs on those threads, possibly on several at once, and returns whether to go on. What it throws
   *     stops the work and is thrown from here
   * @return false if the receiver stopped the work
   */
  public boolean region(Area area, int threads, Predicate<? super Chunk> receiver) {
    Objects.requireNonNull(receiver);
    return use((world, arena) -> world.region(arena, area, threads, receiver));
  }

  /** The biome id of a column. */
  public int biomeAt(int x, int z) {
    return use((world, arena) -> world.biomeAt(arena, x, z));
  }

  /** One more than the y of the highest block, props included and fluids not; 0 in a column without one. */
  public int heightAt(int x, int z) {
    return use((world, arena) -> world.heightAt(arena, x, z));
  }

  /** The material id of a cell. */
  public int blockAt(int x, int y, int z) {
    return use((world, arena) -> world.blockAt(arena, x, y, z));
  }

  /** The terrain's density, positive where it is solid. Point (i, j, k) is at i + countX (k + countZ j). */
  public float[] densityGrid(Grid grid) {
    return use((world, arena) -> world.densityGrid(arena, grid));
  }

  /** The value at each point of one of {@link Info#fields}. */
  public double[] sampleField(String field, List<Point> points) {
    return use((world, arena) -> world.sampleField(arena, field, points));
  }

  /** There is always at least one. */
  public List<Point> spawnPositions() {
    return use(NativeWorld::spawnPositions);
  }

  /** The unique zones of the world's masks, or the instances of its placements. */
  public List<Place> places() {
    return use((world, arena) -> world.places());
  }

  /** Does not wait: the library is unloaded when its last call ends. Closing again does nothing. */
  @Override
  public void close() {
    NativeWorld old = current.getAndSet(null);
    if (old != null) {
      old.release();
    }
  }

  private <T> T use(BiFunction<NativeWorld, Arena, T> call) {
    NativeWorld world;
    do {
      world = requireOpen(current.get());
    } while (!world.retain()); // It was swapped out or closed between these two lines.
    try (Arena arena = Arena.ofConfined()) {
      return call.apply(world, arena);
    } finally {
      world.release();
    }
  }

  private static NativeWorld requireOpen(NativeWorld world) {
    if (world == null) {
      throw new IllegalStateException("the world is closed");
    }
    return world;
  }
}
