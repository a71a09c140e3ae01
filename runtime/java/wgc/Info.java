package wgc;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Describes one loaded world.so with its seed. The lists cannot be changed. */
public final class Info {
  private final String name;
  private final String fingerprint;
  private final long seed;
  private final int cpuLevel;
  private final List<Material> materials;
  private final List<String> biomes;
  private final List<String> environments;
  private final List<String> fields;

  Info(StructReader info, IntFunction<Material> material) {
    name = info.text();
    fingerprint = info.text();
    seed = info.int64();
    cpuLevel = info.int32();
    materials = IntStream.range(0, info.int32()).mapToObj(material).toList();
    int biomeCount = info.int32();
    int environmentCount = info.int32();
    int fieldCount = info.int32();
    biomes = info.list(biomeCount, StructReader::text);
    environments = info.list(environmentCount, StructReader::text);
    fields = info.list(fieldCount, StructReader::text);
  }

  public String name() {
    return name;
  }

  /** 32 hex digits. Equal fingerprints and seeds mean equal chunks. */
  public String fingerprint() {
    return fingerprint;
  }

  public long seed() {
    return seed;
  }

  /** The level in use, numbered as in {@link Options#withMaxCpuLevel}. */
  public int cpuLevel() {
    return cpuLevel;
  }

  /** The first is air. */
  public List<Material> materials() {
    return materials;
  }

  public List<String> biomes() {
    return biomes;
  }

  /** The first is "Unknown". */
  public List<String> environments() {
    return environments;
  }

  /** The names that {@link World#sampleField} takes. */
  public List<String> fields() {
    return fields;
  }
}
