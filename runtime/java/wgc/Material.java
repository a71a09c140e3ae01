package wgc;

import java.util.Optional;

/** All that one cell holds. Several materials can share a block. */
public final class Material {
  /** The fluid level that stands for the highest of the fluid's kind. */
  public static final int FLUID_FULL = 255;

  private final String block;
  private final String fluid;
  private final String components;
  private final int rotation;
  private final int fluidLevel;
  private final int support;

  Material(StructReader material) {
    block = material.text();
    fluid = material.text();
    components = material.text();
    rotation = material.uint8();
    fluidLevel = material.uint8();
    support = material.uint8();
  }

  /** "Empty" for none. */
  public String block() {
    return block;
  }

  public Optional<String> fluid() {
    return Optional.ofNullable(fluid);
  }

  /** The block's components as JSON. */
  public Optional<String> components() {
    return Optional.ofNullable(components);
  }

  /** Yaw + 4 pitch + 16 roll, in quarter turns. */
  public int rotation() {
    return rotation;
  }

  /** {@link #FLUID_FULL}, or the level that a prefab gives; 0 without a fluid. */
  public int fluidLevel() {
    return fluidLevel;
  }

  public int support() {
    return support;
  }

  /** The name that {@code wgc dump} prints. */
  @Override
  public String toString() {
    return block + (rotation == 0 ? "" : "@" + rotation) + (fluid == null ? "" : "|" + fluid);
  }
}
