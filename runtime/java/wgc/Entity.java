package wgc;

/** An entity of a prefab. Its position in the world replaces the one in the JSON. */
public record Entity(double x, double y, double z, String json) {}
