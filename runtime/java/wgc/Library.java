package wgc;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumMap;
import java.util.Map;

/** A loaded world.so. */
final class Library {
  static final int API_VERSION = 1;

  private static final int OK = 0;
  private static final int ERROR_ARGUMENT = 1;
  private static final int ERROR_RANGE = 2;

  private final Arena lifetime = Arena.ofShared();
  private final Map<Symbol, MemorySegment> addresses = new EnumMap<>(Symbol.class);

  private Library() {}

  /**
   * Loads a private copy. Given the same path again, dlopen would return the library that it already has, however the
   * file has changed. A copy also makes it harmless to overwrite the file.
   */
  static Library load(Path file) throws IOException {
    if (!Files.readAttributes(file, BasicFileAttributes.class).isRegularFile()) {
      throw new NotAWorldException(file, "is not a regular file");
    }
    Path copy = Files.createTempFile("wgc-world-", ".so");
    Library library = new Library();
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        Files.copy(file, out);
      }
      WorldFile.check(copy, file);
      library.link(copy, file);
      return library;
    } catch (Throwable failure) {
      library.unload();
      throw failure;
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  void unload() {
    lifetime.close();
  }

  boolean has(Symbol symbol) {
    return addresses.containsKey(symbol);
  }

  Object call(Symbol symbol, Object... arguments) {
    return symbol.invoke(addresses.get(symbol), arguments);
  }

  /** Calls a function that returns a struct by pointer. */
  StructReader read(Symbol symbol, Object... arguments) {
    return new StructReader((MemorySegment) call(symbol, arguments));
  }

  /** Calls a function that returns a status, and throws if it fails. */
  void run(Symbol symbol, Object... arguments) {
    check(symbol, (int) call(symbol, arguments));
  }

  void check(Symbol symbol, int status) {
    check(symbol, status, "");
  }

  /** An explanation that is not empty takes the place of the status's text. */
  void check(Symbol symbol, int status, String explanation) {
    if (status == OK) {
      return;
    }
    String text = StructReader.textAt(((MemorySegment) call(Symbol.STATUS_TEXT, status)).address());
    String message = symbol.exportedName() + ": " + (explanation.isEmpty() ? text : explanation);
    boolean callersMistake = status == ERROR_ARGUMENT || status == ERROR_RANGE;
    throw callersMistake ? new IllegalArgumentException(message) : new WgcException(status, message);
  }

  @SuppressWarnings("restricted")
  private void link(Path copy, Path name) throws NotAWorldException {
    SymbolLookup lookup;
    try {
      lookup = SymbolLookup.libraryLookup(copy, lifetime);
    } catch (IllegalArgumentException refusal) {
      // The JDK does not pass on the loader's reason.
      throw new NotAWorldException(name, "was refused by the loader: it is for another architecture or newer system "
          + "libraries, or " + copy.getParent() + " (java.io.tmpdir) is mounted noexec");
    }
    for (Symbol symbol : Symbol.values()) {
      lookup.find(symbol.exportedName()).ifPresent(address -> addresses.put(symbol, address));
      if (!has(symbol) && !symbol.isOptional()) {
        throw new NotAWorldException(name, "lacks the function " + symbol.exportedName());
      }
    }
    if ((int) call(Symbol.API_VERSION) < API_VERSION) {
      throw new NotAWorldException(name, "is older than version " + API_VERSION + " of the C API; compile it again");
    }
  }
}
