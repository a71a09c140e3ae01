import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.junit.After;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import wgc.Area;
import wgc.Chunk;
import wgc.NotAWorldException;
import wgc.Options;
import wgc.World;

/** Opening, swapping and closing, also while other threads generate. */
public final class LifetimeTest {
  @ClassRule
  public static final Worlds WORLDS = new Worlds();

  private static Path granite;
  private static Path chalk;

  @BeforeClass
  public static void compile() throws IOException {
    granite = WORLDS.hillsOf("Granite", "granite.so");
    chalk = WORLDS.hillsOf("Chalk", "chalk.so");
  }

  @After
  public void nothingStaysLoaded() throws IOException {
    assertEquals(0, Worlds.loaded());
  }

  @Test
  public void worldsAndSeedsRunSideBySide() throws IOException {
    try (World one = World.open(granite, 1); World two = World.open(granite, 2); World other = World.open(chalk, 1)) {
      assertEquals(3, Worlds.loaded());
      assertEquals("Granite", Worlds.rockOf(one.chunk(0, 0)));
      assertEquals("Chalk", Worlds.rockOf(other.chunk(0, 0)));
      assertArrayEquals(Worlds.blocksOf(one.chunk(3, 4)), Worlds.blocksOf(other.chunk(3, 4)));
      assertFalse(Arrays.equals(Worlds.blocksOf(one.chunk(3, 4)), Worlds.blocksOf(two.chunk(3, 4))));
    }
  }

  @Test
  public void aFileRecompiledInPlaceIsLoadedAndMappedAnew() throws IOException {
    Path file = WORLDS.hillsOf("Before", "world.so");
    try (World world = World.open(file, 1, Options.DEFAULT.withMaterialIds(material -> material.block().hashCode()))) {
      String fingerprint = world.info().fingerprint();
      WORLDS.hillsOf("After", "world.so");
      assertEquals("Before".hashCode(), world.blockAt(0, 0, 0));
      world.swap(file);
      assertEquals("After".hashCode(), world.blockAt(0, 0, 0));
      assertNotEquals(fingerprint, world.info().fingerprint());
      assertEquals(1, Worlds.loaded());
    }
  }

  @Test
  public void overwritingTheFileOrFailingToSwapChangesNothing() throws IOException {
    Path file = Files.copy(granite, WORLDS.path("overwritten.so"));
    try (World world = World.open(file, 1)) {
      Files.writeString(file, "no longer a world");
      assertThrows(NotAWorldException.class, () -> world.swap(file));
      assertEquals("Granite", Worlds.rockOf(world.chunk(0, 0)));
    }
  }

  @Test
  public void aCallEndsOnTheLibraryThatItBeganWith() throws IOException {
    World world = World.open(granite, 1);
    List<String> seen = new ArrayList<>();
    world.region(new Area(0, 0, 3, 1), 1, chunk -> {
      try {
        if (seen.isEmpty()) {
          world.swap(chalk);
        } else {
          world.close();
        }
        return seen.add(Worlds.rockOf(chunk) + " " + Worlds.loaded());
      } catch (IOException failure) {
        throw new UncheckedIOException(failure);
      }
    });
    assertEquals(List.of("Granite 2", "Granite 1", "Granite 1"), seen);
  }

  @Test
  public void swappingAndClosingAreSafeUnderLoad() throws IOException {
    Set<String> rocks = ConcurrentHashMap.newKeySet();
    Semaphore done = new Semaphore(0);
    List<CompletableFuture<Void>> workers = new ArrayList<>();
    try (ExecutorService pool = Executors.newCachedThreadPool(); World world = World.open(granite, 1)) {
      for (int i = 0; i < 4; i++) {
        workers.add(CompletableFuture.runAsync(() -> {
          for (int x = 0;; x++) {
            rocks.add(Worlds.rockOf(world.chunk(x, 0)));
            done.release();
          }
        }, pool).whenComplete((result, failure) -> done.release(1000)));
      }
      for (int i = 0; i < 20; i++) {
        world.swap(i % 2 == 0 ? chalk : granite);
        done.drainPermits();
        done.acquireUninterruptibly(5); // more than can have begun before the swap
      }
    }
    assertEquals(Set.of("Granite", "Chalk"), rocks);
    workers.forEach(LifetimeTest::assertFailsAsClosed);
  }

  @Test
  public void aFutureRunsOnTheExecutorAndHoldsNothingBefore() throws IOException {
    List<Runnable> tasks = new ArrayList<>();
    World world = World.open(granite, 1);
    CompletableFuture<Chunk> early = world.chunkAsync(-4, 9, tasks::add);
    CompletableFuture<Chunk> late = world.chunkAsync(0, 0, tasks::add);
    assertFalse(early.isDone());
    tasks.get(0).run();
    assertEquals(List.of(-4, 9), List.of(early.resultNow().x(), early.resultNow().z()));

    world.close();
    assertEquals(0, Worlds.loaded());
    tasks.get(1).run();
    assertFailsAsClosed(late);
    assertThrows(IllegalStateException.class, () -> world.swap(chalk));
    world.close();
  }

  @Test
  public void aFailingIdFunctionLeavesNothingBehind() {
    Options options = Options.DEFAULT.withMaterialIds(material -> Integer.parseInt(material.block()));
    assertThrows(NumberFormatException.class, () -> World.open(granite, 1, options));
  }

  @Test
  public void aThousandOpensLeaveNoFileOpen() throws IOException {
    for (int seed = 0; seed < 1000; seed++) {
      try (World world = World.open(granite, seed)) {
        assertEquals(seed, world.info().seed());
      }
    }
    try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
      assertTrue(descriptors.count() < 100);
    }
  }

  private static void assertFailsAsClosed(CompletableFuture<?> future) {
    assertEquals("the world is closed", assertThrows(CompletionException.class, future::join).getCause().getMessage());
  }
}
