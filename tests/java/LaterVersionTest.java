import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.Test;
import wgc.Options;
import wgc.Point;
import wgc.WgcException;
import wgc.World;

/** Runs on later_world.c. */
public final class LaterVersionTest {
  private static final Path LATER = Path.of(System.getenv("WGC_LATER_WORLD"));

  @Test
  public void grownStructsAreRead() throws IOException {
    try (World world = World.open(LATER, 0)) {
      assertEquals("[Empty, Beam@63|Tar]", world.info().materials().toString());
      assertEquals(200, world.info().materials().get(1).fluidLevel());
      assertEquals(List.of("x", "weighted"), world.info().fields());
    }
  }

  @Test
  public void optionsArrive() throws IOException {
    try (World world = World.open(LATER, 1, Options.DEFAULT.withStoreBytes(1L << 40).withMaxCpuLevel(9))) {
      assertEquals(1 + (1L << 40), world.info().seed());
      assertEquals(9, world.info().cpuLevel());
    }
  }

  @Test
  public void fieldsAreSampledByName() throws IOException {
    try (World world = World.open(LATER, 0)) {
      List<Point> points = List.of(new Point(1, 2, 3), new Point(0.5, 0, -1));
      assertArrayEquals(new double[] {1, 0.5}, world.sampleField("x", points), 0);
      assertArrayEquals(new double[] {321, -99.5}, world.sampleField("weighted", points), 0);
      assertEquals(0, world.sampleField("x", List.of()).length);
    }
  }

  @Test
  public void aFailureCarriesItsStatusAndText() throws IOException {
    try (World world = World.open(LATER, 0)) {
      WgcException failure = assertThrows(WgcException.class, () -> world.chunk(0, 0));
      assertEquals(WgcException.MEMORY, failure.status());
      assertEquals("wgc_generate_chunk: out of memory", failure.getMessage());
    }
  }
}
