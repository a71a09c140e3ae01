package wgc;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The server's id for each of a world's indices. */
record Ids(int[] materials, int[] biomes, int[] environments) {
  static Ids of(Info info, Options.Values options) {
    return new Ids(table(info.materials(), options.materialIds), table(info.biomes(), options.biomeIds),
        table(info.environments(), options.environmentIds));
  }

  private static <T> int[] table(List<T> entries, ToIntFunction<? super T> ids) {
    return (ids == null ? IntStream.range(0, entries.size()) : entries.stream().mapToInt(ids)).toArray();
  }
}
