package wgc;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/**
 * How to open a world. It is immutable: each method returns a changed copy.
 *
 * <p>A function that gives ids is called once for each entry of its list in {@link Info}, by the thread that opens or
 * swaps the world. Without one, an id is the index in that list.
 */
public final class Options {
  public static final Options DEFAULT = new Options(new Values());

  /** Never changed once an Options holds it; the final field then publishes it to all threads. */
  static final class Values {
    int maxCpuLevel;
    long storeBytes;
    String seedOverride;
    ToIntFunction<? super Material> materialIds;
    ToIntFunction<? super String> biomeIds;
    ToIntFunction<? super String> environmentIds;
  }

  final Values values;

  private Options(Values values) {
    this.values = values;
  }

  public Options withMaterialIds(ToIntFunction<? super Material> ids) {
    return with(copy -> copy.materialIds = Objects.requireNonNull(ids));
  }

  public Options withBiomeIds(ToIntFunction<? super String> ids) {
    return with(copy -> copy.biomeIds = Objects.requireNonNull(ids));
  }

  public Options withEnvironmentIds(ToIntFunction<? super String> ids) {
    return with(copy -> copy.environmentIds = Objects.requireNonNull(ids));
  }

  /** A wgc_cpu_level: 0 for the best, 1 for the baseline, 2 for AVX2, 3 for AVX-512, 4 for that with VBMI. */
  public Options withMaxCpuLevel(int level) {
    if (level < 0) {
      throw new IllegalArgumentException("the CPU level is negative: " + level);
    }
    return with(copy -> copy.maxCpuLevel = level);
  }

  /** Native memory for work that neighbouring chunks share; 0 for the default. It affects speed only. */
  public Options withStoreBytes(long bytes) {
    if (bytes < 0) {
      throw new IllegalArgumentException("the size of the store is negative: " + bytes);
    }
    return with(copy -> copy.storeBytes = bytes);
  }

  /** Hytale's SeedOverride. */
  public Options withSeedOverride(String text) {
    if (text.indexOf('\0') >= 0) {
      throw new IllegalArgumentException("the seed override holds a NUL character");
    }
    return with(copy -> copy.seedOverride = text);
  }

  private Options with(Consumer<Values> change) {
    Values copy = new Values();
    copy.maxCpuLevel = values.maxCpuLevel;
    copy.storeBytes = values.storeBytes;
    copy.seedOverride = values.seedOverride;
    copy.materialIds = values.materialIds;
    copy.biomeIds = values.biomeIds;
    copy.environmentIds = values.environmentIds;
    change.accept(copy);
    return new Options(copy);
  }
}
