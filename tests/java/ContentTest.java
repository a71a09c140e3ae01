import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.BeforeClass;
import org.junit.ClassRule;
import org.junit.Test;
import wgc.Area;
import wgc.BlockEntity;
import wgc.Chunk;
import wgc.Entity;
import wgc.Grid;
import wgc.Info;
import wgc.Material;
import wgc.Options;
import wgc.Point;
import wgc.World;

/** Java sees what the world holds. */
public final class ContentTest {
  @ClassRule
  public static final Worlds WORLDS = new Worlds();

  private static final long SEED = -5_000_000_000L;
  private static final String CHEST = "{\"Owner\":\"Zoë\"}";
  private static Path demo;
  private static Path hut;

  @BeforeClass
  public static void compile() throws IOException {
    demo = WORLDS.compile(Worlds.SOURCES.resolve("assets/Server/HytaleGenerator/WorldStructures/Demo.json"), "demo.so");
    write("pack/Server/Prefabs/Hut.prefab.json", """
        {"version": 8, "anchorX": 0, "anchorY": 0, "anchorZ": 0,
         "blocks": [{"x": 0, "y": 0, "z": 0, "name": "Beam", "rotation": 23, "support": 7},
                    {"x": 1, "y": 0, "z": 2, "name": "Chest", "components": CHEST},
                    {"x": 1, "y": 1, "z": 2, "name": "Chest", "components": CHEST}],
         "fluids": [{"x": 0, "y": 0, "z": 0, "name": "Tar", "level": 3}],
         "entities": [{"Components": {"Transform": {"Position": {"X": 0.5, "Y": 1, "Z": 2.25}}}},
                      {"Components": {"Transform": {"Position": {"X": 1.5, "Y": 0, "Z": 0}}}}]}
        """.replace("CHEST", CHEST));
    hut = WORLDS.compile(write("pack/Server/HytaleGenerator/WorldStructures/Hut.json", """
        {"Type": "NoiseRange",
         "SpawnPositions": {"Type": "List", "Positions": [{"X": 1, "Y": 2, "Z": -3}, {"X": 4, "Y": 5, "Z": 6}]},
         "DefaultBiome": {
           "Terrain": {"Type": "DAOTerrain", "Density": {"Type": "Sum", "Inputs": [
             {"Type": "XValue"}, {"Type": "ZValue"}, {"Type": "ZValue"},
             {"Type": "Inverter", "Inputs": [{"Type": "YValue"}]}]}},
           "Props": [{"Positions": {"Type": "List", "Positions": [{"X": -20, "Y": 50, "Z": 12}]},
             "Assignments": {"Type": "Constant", "Prop": {"Type": "Prefab", "LoadEntities": true,
               "WeightedPrefabPaths": [{"Path": "Hut.prefab.json"}], "Scanner": {"Type": "Origin"},
               "Directionality": {"Type": "Static", "Pattern": {"Type": "Constant", "Value": true}}}}}]}}
        """), "hut.so");
  }

  @Test
  public void chunksEqualTheDump() throws IOException {
    try (World world = World.open(demo, SEED)) {
      assertEquals("Demo", world.info().name());
      assertEquals(SEED, world.info().seed());
      assertTrue(world.info().fingerprint().matches("[0-9a-f]{32}"));
      for (int x : new int[] {-9, 0, 14}) {
        assertEqualsDump(world.chunk(x, -3), WORLDS.wgc("dump", demo, "--seed=" + SEED, "--chunk=" + x + ",-3"));
      }
    }
  }

  @Test
  public void theSeedOverrideReachesTheWorld() throws IOException {
    try (World world = World.open(demo, SEED, Options.DEFAULT.withSeedOverride("north"))) {
      assertEqualsDump(world.chunk(1, 2), WORLDS.wgc("dump", demo, "--seed-override=north", "--chunk=1,2"));
    }
  }

  @Test
  public void idsAreAskedForOnceAndUsedEverywhere() throws IOException {
    List<Material> asked = new ArrayList<>();
    Options options = Options.DEFAULT.withBiomeIds(String::hashCode).withEnvironmentIds(name -> -name.hashCode())
        .withMaterialIds(material -> {
          asked.add(material);
          return material.toString().hashCode();
        });
    try (World plain = World.open(demo, SEED); World mapped = World.open(demo, SEED, options)) {
      Info info = plain.info();
      Chunk indices = plain.chunk(-1, 2);
      Chunk ids = mapped.chunk(-1, 2);
      assertArrayEquals(
          IntStream.of(Worlds.blocksOf(indices)).map(i -> info.materials().get(i).toString().hashCode()).toArray(),
          Worlds.blocksOf(ids));
      assertEquals(info.biomes().get(indices.biome(3, 5)).hashCode(), ids.biome(3, 5));
      assertEquals(-info.environments().get(indices.environment(3, 40, 5)).hashCode(), ids.environment(3, 40, 5));
      assertEquals(ids.biome(3, 5), mapped.biomeAt(-29, 69));
      for (int y = 0; y < Chunk.HEIGHT; y++) {
        assertEquals(ids.block(3, y, 5), mapped.blockAt(-29, y, 69));
      }
      assertEquals(mapped.info().materials(), asked);
    }
  }

  @Test
  public void aPrefabKeepsItsMaterialsAndEntities() throws IOException {
    Chunk chunk;
    try (World world = World.open(hut, 0)) {
      chunk = world.chunk(-1, 0);
      assertEquals(52, world.heightAt(-19, 14));
    }
    Material beam = chunk.info().materials().get(chunk.block(12, 50, 12));
    assertEquals(List.of("Beam", 23, 7, Optional.of("Tar"), 3, Optional.empty()),
        List.of(beam.block(), beam.rotation(), beam.support(), beam.fluid(), beam.fluidLevel(), beam.components()));
    assertEquals(Optional.of(CHEST), chunk.info().materials().get(chunk.block(13, 50, 14)).components());
    assertEquals(List.of(new BlockEntity(-19, 50, 14, CHEST), new BlockEntity(-19, 51, 14, CHEST)),
        chunk.blockEntities());
    String json = "{\"Components\":{\"Transform\":{\"Position\":{\"X\":%s,\"Y\":%s,\"Z\":%s}}}}";
    assertEquals(
        List.of(new Entity(-19.5, 51, 14.25, json.formatted(0.5, 1, 2.25)),
            new Entity(-18.5, 50, 12, json.formatted(1.5, 0, 0))),
        chunk.entities());
  }

  @Test
  public void densityAndSpawnPositions() throws IOException {
    try (World world = World.open(hut, 0)) {
      float[] density = world.densityGrid(new Grid(-7, 3, 11, 2, 3, 4, 5));
      assertEquals(24, density.length);
      for (int n = 0; n < density.length; n++) {
        assertEquals(-7 + 5 * (n % 2) + 2 * (11 + 5 * (n / 2 % 4)) - (3 + 5 * (n / 8)), density[n], 1e-3);
      }
      assertEquals(0, world.densityGrid(new Grid(0, 0, 0, 0, 1, 1, 1)).length);
      assertEquals(List.of(new Point(1, 2, -3), new Point(4, 5, 6)), world.spawnPositions());
    }
  }

  @Test
  public void aRegionGivesEachChunkOnce() throws IOException {
    try (World world = World.open(demo, SEED)) {
      Queue<Chunk> chunks = new ConcurrentLinkedQueue<>();
      assertTrue(world.region(new Area(-2, 1, 3, 2), 3, chunks::add));
      assertEquals(List.of("-1,1", "-1,2", "-2,1", "-2,2", "0,1", "0,2"),
          chunks.stream().map(chunk -> chunk.x() + "," + chunk.z()).sorted().toList());
      for (Chunk chunk : chunks) {
        assertArrayEquals(Worlds.blocksOf(world.chunk(chunk.x(), chunk.z())), Worlds.blocksOf(chunk));
      }
    }
  }

  @Test
  public void aReceiverStopsARegionByItsAnswerOrAnException() throws IOException {
    try (World world = World.open(hut, 0)) {
      Area huge = new Area(0, 0, 1000, 1000);
      assertFalse(world.region(huge, 2, chunk -> false));
      RuntimeException full = new IllegalStateException("the disk is full");
      assertSame(full, assertThrows(RuntimeException.class, () -> world.region(huge, 2, chunk -> {
        throw full;
      })));
    }
  }

  private static Path write(String name, String text) throws IOException {
    Files.createDirectories(WORLDS.path(name).getParent());
    return Files.writeString(WORLDS.path(name), text);
  }

  private static void assertEqualsDump(Chunk chunk, String dump) {
    Info info = chunk.info();
    assertLayer(dump, "blocks", i -> info.materials().get(chunk.block(i / 320 % 32, i % 320, i / 320 / 32)).toString());
    assertLayer(dump, "environments",
        i -> info.environments().get(chunk.environment(i / 320 % 32, i % 320, i / 320 / 32)));
    assertLayer(dump, "biomes", i -> info.biomes().get(chunk.biome(i % 32, i / 32)));
    assertLayer(dump, "tints", i -> "#%06x".formatted(chunk.tint(i % 32, i / 32) ^ 0xff000000));
  }

  private static void assertLayer(String dump, String layer, IntFunction<String> cell) {
    Matcher found = Pattern.compile("\"" + layer + "\":\\{\"palette\":\\[\"(.*?)\"],\"runs\":\\[(.*?)]").matcher(dump);
    assertTrue(layer, found.find());
    String[] palette = found.group(1).split("\",\"");
    String[] runs = found.group(2).split(",");
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < runs.length; i += 2) {
      cells.addAll(Collections.nCopies(Integer.parseInt(runs[i + 1]), palette[Integer.parseInt(runs[i])]));
    }
    assertArrayEquals(layer, cells.toArray(), IntStream.range(0, cells.size()).mapToObj(cell).toArray());
  }
}
