package wgc;

/** A failure inside a world. A wrong argument is an {@link IllegalArgumentException} instead. */
public final class WgcException extends RuntimeException {
  /** The world has no code that this processor, or the cap in the options, allows. */
  public static final int CPU = 3;
  /** Out of native memory or threads. The world can still be used. */
  public static final int MEMORY = 4;
  /** A bug in wgc, or a damaged world. */
  public static final int INTERNAL = 5;
  /** The world's placements allow no layout under this seed. The message says why, and another seed may do. */
  public static final int SEED = 7;

  private static final long serialVersionUID = 1;

  private final int status;

  WgcException(int status, String message) {
    super(message);
    this.status = status;
  }

  /** The C API's wgc_status. */
  public int status() {
    return status;
  }
}
