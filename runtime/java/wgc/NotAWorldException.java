package wgc;

import java.io.IOException;
import java.nio.file.Path;

/** A file can be read, but is no compiled world that this process can load. */
public final class NotAWorldException extends IOException {
  private static final long serialVersionUID = 1;

  NotAWorldException(Path file, String problem) {
    super(file + " " + problem);
  }
}
