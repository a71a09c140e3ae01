import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import wgc.Area;
import wgc.Chunk;
import wgc.Grid;
import wgc.NotAWorldException;
import wgc.Options;
import wgc.WgcException;
import wgc.World;

/** Wrong files and arguments give exceptions, and never end the JVM. */
public final class BadInputTest {
  @ClassRule
  public static final Worlds WORLDS = new Worlds();

  private static Path hills;

  @BeforeClass
  public static void compile() throws IOException {
    hills = WORLDS.compile(Worlds.HILLS, "hills.so");
  }

  @Test
  public void filesThatAreNoWorld() throws IOException {
    assertThrows(NoSuchFileException.class, () -> World.open(WORLDS.path("missing.so"), 0));
    assertRefused(WORLDS.path(""), "is not a regular file");
    assertRefused(Worlds.HILLS, "is not a compiled world");
    assertRefused(new byte[0], "is not a compiled world");
    assertRefused(Path.of(System.getProperty("java.home"), "lib/libzip.so"), "is a library, but not a world");
  }

  @Test
  public void worldsThatCannotBeLoaded() throws IOException {
    byte[] whole = Files.readAllBytes(hills);
    for (int size : new int[] {4, 63, 200, whole.length / 2, whole.length - 1}) {
      assertRefused(Arrays.copyOf(whole, size), "is cut short");
    }
    byte[] otherMachine = whole.clone();
    otherMachine[18] = 2;
    assertRefused(otherMachine, "was refused by the loader");
    byte[] forLaterHosts = whole.clone();
    forLaterHosts[new String(whole, StandardCharsets.ISO_8859_1).indexOf("\1\0\0\0wgc\0") + 12] = 9;
    assertRefused(forLaterHosts, "needs a newer wgc.jar");
  }

  @Test
  public void aCapBelowTheWorldsCode() throws IOException {
    Path file = WORLDS.path("avx2.so");
    WORLDS.wgc("compile", Worlds.HILLS, "--cpu=x86-64-v3", "-o", file);
    Options baseline = Options.DEFAULT.withMaxCpuLevel(1);
    assertEquals(WgcException.CPU, assertThrows(WgcException.class, () -> World.open(file, 0, baseline)).status());
    assertEquals(0, Worlds.loaded());
  }

  @Test
  public void argumentsOutOfRange() throws IOException {
    try (World world = World.open(hills, 0)) {
      int edge = World.LIMIT / Chunk.SIZE;
      for (Runnable call : List.<Runnable>of(
          () -> world.chunk(edge, 0),
          () -> world.blockAt(0, Chunk.HEIGHT, 0),
          () -> world.heightAt(0, World.LIMIT),
          () -> world.biomeAt(-World.LIMIT - 1, 0),
          () -> world.region(new Area(0, 0, -1, 1), 1, chunk -> true),
          () -> world.region(new Area(0, 0, 1, 1), -1, chunk -> true),
          () -> world.region(new Area(edge - 1, 0, 2, 1), 1, chunk -> true),
          () -> world.densityGrid(new Grid(0, 0, 0, -1, -1, 1, 1)),
          () -> world.densityGrid(new Grid(0, 0, 0, 1 << 16, 1, 1 << 16, 1)),
          () -> world.densityGrid(new Grid(0, 0, 0, 1, 1, 1, 0)),
          () -> world.sampleField("none", List.of()),
          () -> Options.DEFAULT.withStoreBytes(-1),
          () -> Options.DEFAULT.withMaxCpuLevel(-1),
          () -> Options.DEFAULT.withSeedOverride("a\0b"))) {
        assertThrows(IllegalArgumentException.class, call::run);
      }
      Chunk corner = world.chunk(edge - 1, -edge);
      assertThrows(IndexOutOfBoundsException.class, () -> corner.block(32, 0, 0));
      assertThrows(IndexOutOfBoundsException.class, () -> corner.biome(-1, 1));
      assertThrows(IndexOutOfBoundsException.class, () -> corner.blocks().get(0).get(0, 16, 0));
    }
  }

  private static void assertRefused(byte[] content, String problem) throws IOException {
    assertRefused(Files.write(WORLDS.path("bad.so"), content), problem);
  }

  private static void assertRefused(Path file, String problem) throws IOException {
    String message = assertThrows(NotAWorldException.class, () -> World.open(file, 0)).getMessage();
    assertTrue(message, message.startsWith(file + " " + problem));
    assertEquals(0, Worlds.loaded());
  }
}
