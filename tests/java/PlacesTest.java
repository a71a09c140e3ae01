import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.Rule;
import org.junit.Test;
import wgc.Place;
import wgc.Point;
import wgc.WgcException;
import wgc.World;

/** Worlds that are laid out by placements. */
public final class PlacesTest {
  @Rule
  public final Worlds worlds = new Worlds();

  private Path compile(String ruleOfMill) throws IOException {
    Path folder = Files.createDirectories(worlds.path("gamelayer/world_placements"));
    Files.writeString(folder.resolve("cards.json"), """
        {"factions": [{"placement_name": "start", "placement_rules": [{"game_start": {}}]},
                      {"placement_name": "mill", "map_data": "Zoë", "placement_rules": [RULE]}]}
        """.replace("RULE", ruleOfMill));
    return worlds.compile(Files.writeString(worlds.path("world.json"), """
        {"Type": "Placements", "DefaultBiome": {}, "SpawnPositions": {"Type": "Places", "Name": "mill", "Y": 9}}
        """), "world.so");
  }

  @Test
  public void listsTheInstances() throws IOException {
    try (World world = World.open(compile("{\"explicit\": {\"block_x\": -7, \"block_z\": 300}}"), 1)) {
      List<Place> places = world.places();
      assertEquals(List.of("start", "mill"), places.stream().map(Place::name).toList());
      Place mill = places.get(1);
      assertEquals(List.of(-7, 300), List.of(mill.x(), mill.z()));
      assertTrue(mill.json(), mill.json().contains("\"map_data\":\"Zoë\""));
      assertEquals(List.of(new Point(-7, 9, 300)), world.spawnPositions());
    }
  }

  @Test
  public void saysWhyThereIsNoLayout() throws IOException {
    Path file = compile("{\"distance\": {\"tag_parent\": \"start\", \"chunk_distance_from_parent\": 9000}}");
    WgcException failure = assertThrows(WgcException.class, () -> World.open(file, 1));
    assertEquals(WgcException.SEED, failure.status());
    assertTrue(failure.getMessage(), failure.getMessage().contains("no pixel for the card \"mill\""));
  }

  @Test
  public void libraryWithoutTheFunctionHasNoPlaces() throws IOException {
    try (World world = World.open(Path.of(System.getenv("WGC_LATER_WORLD")), 1)) {
      assertEquals(List.of(), world.places());
    }
  }
}
