package wgc;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A wgc_world and its library, which end when the last user lets go. Whoever opens it is the first user. The arena that
 * a method takes is scratch space for that call.
 */
final class NativeWorld {
  private static final int STOPPED = 6;
  private static final MemoryLayout OPTIONS =
      MemoryLayout.structLayout(JAVA_INT, JAVA_INT, JAVA_LONG, ADDRESS, ADDRESS, JAVA_LONG);
  private static final long MESSAGE_BYTES = 4096;

  private final AtomicInteger users = new AtomicInteger(1);
  private final Library library;
  private final MemorySegment world;
  private final Info info;
  private final Ids ids;

  NativeWorld(Path file, long seed, Options.Values options) throws IOException {
    library = Library.load(file);
    MemorySegment opened = MemorySegment.NULL;
    try {
      opened = open(library, seed, options);
      world = opened;
      info = new Info(library.read(Symbol.GET_INFO, world), this::material);
      ids = Ids.of(info, options);
    } catch (Throwable failure) {
      library.call(Symbol.CLOSE, opened);
      library.unload();
      throw failure;
    }
  }

  /** Adds a user, unless the last has already gone. */
  boolean retain() {
    return users.getAndUpdate(count -> count == 0 ? 0 : count + 1) != 0;
  }

  void release() {
    if (users.decrementAndGet() == 0) {
      library.call(Symbol.CLOSE, world);
      library.unload();
    }
  }

  Info info() {
    return info;
  }

  Chunk chunk(Arena arena, int x, int z) {
    MemorySegment result = arena.allocate(ADDRESS);
    library.run(Symbol.GENERATE_CHUNK, world, x, z, result);
    MemorySegment chunk = result.get(ADDRESS, 0);
    try {
      return new Chunk(new StructReader(chunk), info, ids);
    } finally {
      library.call(Symbol.FREE_CHUNK, chunk);
    }
  }

  boolean region(Arena arena, Area area, int threads, Predicate<? super Chunk> receiver) {
    if (area.width() < 0 || area.depth() < 0 || threads < 0) {
      throw new IllegalArgumentException("a negative count in " + area + " on " + threads + " threads");
    }
    RegionCallback callback = new RegionCallback(chunk -> receiver.test(new Chunk(chunk, info, ids)));
    MemorySegment rectangle = arena.allocateFrom(JAVA_INT, area.x(), area.z(), area.width(), area.depth());
    int status = (int) library.call(
        Symbol.GENERATE_REGION, world, rectangle, threads, callback.pointer(arena), MemorySegment.NULL);
    callback.rethrowFailure();
    if (status == STOPPED) {
      return false;
    }
    library.check(Symbol.GENERATE_REGION, status);
    return true;
  }

  int biomeAt(Arena arena, int x, int z) {
    MemorySegment result = arena.allocate(JAVA_INT);
    library.run(Symbol.BIOME_AT, world, x, z, result);
    return ids.biomes()[result.get(JAVA_INT, 0)];
  }

  int heightAt(Arena arena, int x, int z) {
    MemorySegment result = arena.allocate(JAVA_INT);
    library.run(Symbol.HEIGHT_AT, world, x, z, result);
    return result.get(JAVA_INT, 0);
  }

  int blockAt(Arena arena, int x, int y, int z) {
    MemorySegment result = arena.allocate(JAVA_INT);
    library.run(Symbol.BLOCK_AT, world, x, y, z, result);
    return ids.materials()[result.get(JAVA_INT, 0)];
  }

  float[] densityGrid(Arena arena, Grid grid) {
    double count = (double) grid.countX() * grid.countY() * grid.countZ();
    if (grid.countX() < 0 || grid.countY() < 0 || grid.countZ() < 0 || grid.step() < 1 || count >= Integer.MAX_VALUE) {
      throw new IllegalArgumentException(grid + " has a negative count, a step below 1 or too many points");
    }
    MemorySegment points = arena.allocateFrom(
        JAVA_INT, grid.x(), grid.y(), grid.z(), grid.countX(), grid.countY(), grid.countZ(), grid.step());
    MemorySegment density = arena.allocate(JAVA_FLOAT, (long) count);
    library.run(Symbol.DENSITY_GRID, world, points, density);
    return density.toArray(JAVA_FLOAT);
  }

  double[] sampleField(Arena arena, String field, List<Point> points) {
    int index = info.fields().indexOf(field);
    if (index < 0) {
      throw new IllegalArgumentException("no field is named " + field + "; the world has " + info.fields());
    }
    double[] coordinates = points.stream().flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z())).toArray();
    long count = coordinates.length / 3;
    MemorySegment values = arena.allocate(JAVA_DOUBLE, count);
    library.run(Symbol.SAMPLE_FIELD, world, index, arena.allocateFrom(JAVA_DOUBLE, coordinates), count, values);
    return values.toArray(JAVA_DOUBLE);
  }

  List<Point> spawnPositions(Arena arena) {
    MemorySegment points = arena.allocate(ADDRESS);
    MemorySegment count = arena.allocate(JAVA_LONG);
    library.run(Symbol.SPAWN_POSITIONS, world, points, count);
    return new StructReader(points)
        .list(Math.toIntExact(count.get(JAVA_LONG, 0)), in -> new Point(in.float64(), in.float64(), in.float64()));
  }

  List<Place> places() {
    if (!library.has(Symbol.GET_PLACE)) {
      return List.of();
    }
    return IntStream.iterate(0, index -> index + 1)
        .mapToObj(index -> (MemorySegment) library.call(Symbol.GET_PLACE, world, index))
        .takeWhile(place -> place.address() != 0)
        .map(StructReader::new)
        .map(in -> new Place(in.text(), in.text(), in.int32(), in.int32()))
        .toList();
  }

  private Material material(int index) {
    return new Material(library.read(Symbol.GET_MATERIAL, world, index));
  }

  private static MemorySegment open(Library library, long seed, Options.Values options) {
    try (Arena arena = Arena.ofConfined()) {
      MemorySegment given = arena.allocate(OPTIONS);
      given.set(JAVA_INT, 0, (int) OPTIONS.byteSize());
      given.set(JAVA_INT, 4, options.maxCpuLevel);
      given.set(JAVA_LONG, 8, options.storeBytes);
      if (options.seedOverride != null) {
        given.set(ADDRESS, 16, arena.allocateFrom(options.seedOverride));
      }
      MemorySegment message = arena.allocate(MESSAGE_BYTES);
      given.set(ADDRESS, 24, message);
      given.set(JAVA_LONG, 32, MESSAGE_BYTES);
      MemorySegment result = arena.allocate(ADDRESS);
      int status = (int) library.call(Symbol.OPEN, library.call(Symbol.COMPILED_PROGRAM), seed, given, result);
      library.check(Symbol.OPEN, status, message.getString(0));
      return result.get(ADDRESS, 0);
    }
  }
}
