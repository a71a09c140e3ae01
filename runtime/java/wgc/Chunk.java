package wgc;

import java.util.List;
import java.util.Objects;

/**
 * 32 x 320 x 32 cells, from block (32 x, 0, 32 z) on. Its methods take coordinates relative to that block, and give the
 * ids that {@link Options} asked for.
 */
public final class Chunk {
  public static final int SIZE = 32;
  public static final int HEIGHT = 320;

  private static final int SECTION_COUNT = 80;

  private final Info info;
  private final int chunkX;
  private final int chunkZ;
  private final List<Section> blocks;
  private final List<Section> environments;
  private final int[] biomes;
  private final int[] tints;
  private final List<BlockEntity> blockEntities;
  private final List<Entity> entities;

  Chunk(StructReader chunk, Info info, Ids ids) {
    this.info = info;
    chunkX = chunk.int32();
    chunkZ = chunk.int32();
    blocks = readSections(chunk, ids.materials());
    environments = readSections(chunk, ids.environments());
    biomes = chunk.ids(SIZE * SIZE, ids.biomes());
    tints = chunk.ints(SIZE * SIZE);
    int blockEntityCount = chunk.int32();
    int entityCount = chunk.int32();
    blockEntities = chunk.list(blockEntityCount, in -> new BlockEntity(in.int32(), in.int32(), in.int32(), in.text()));
    entities = chunk.list(entityCount, in -> new Entity(in.float64(), in.float64(), in.float64(), in.text()));
  }

  /** The world that made this chunk, which a swap may since have replaced. */
  public Info info() {
    return info;
  }

  public int x() {
    return chunkX;
  }

  public int z() {
    return chunkZ;
  }

  /** 80 sections of material ids. That of (x, y, z) is number x / 16 + 2 (z / 16) + 4 (y / 16). */
  public List<Section> blocks() {
    return blocks;
  }

  /** 80 sections of environment ids, in the same order. */
  public List<Section> environments() {
    return environments;
  }

  public int block(int x, int y, int z) {
    return cell(blocks, x, y, z);
  }

  public int environment(int x, int y, int z) {
    return cell(environments, x, y, z);
  }

  public int biome(int x, int z) {
    return biomes[column(x, z)];
  }

  /** 0xFFrrggbb. */
  public int tint(int x, int z) {
    return tints[column(x, z)];
  }

  public List<BlockEntity> blockEntities() {
    return blockEntities;
  }

  /** Sorted by x, y and z. */
  public List<Entity> entities() {
    return entities;
  }

  private static List<Section> readSections(StructReader chunk, int[] ids) {
    int cells = Section.SIZE * Section.SIZE * Section.SIZE;
    return chunk.list(SECTION_COUNT, in -> new Section(in.ids(in.int32(), ids), in.shorts(cells)));
  }

  private static int column(int x, int z) {
    return Objects.checkIndex(x, SIZE) + SIZE * Objects.checkIndex(z, SIZE);
  }

  private static int cell(List<Section> sections, int x, int y, int z) {
    Objects.checkIndex(x, SIZE);
    Objects.checkIndex(y, HEIGHT);
    Objects.checkIndex(z, SIZE);
    int side = Section.SIZE;
    return sections.get(x / side + 2 * (z / side) + 4 * (y / side)).get(x % side, y % side, z % side);
  }
}
