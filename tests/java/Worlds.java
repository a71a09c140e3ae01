import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.rules.TemporaryFolder;
import wgc.Chunk;

/** A folder in which the real wgc compiles worlds. */
final class Worlds extends TemporaryFolder {
  static final Path SOURCES = Path.of(System.getenv("WGC_SOURCE_DIR"));
  static final Path HILLS = SOURCES.resolve("examples/hills.json");

  Path path(String name) {
    return getRoot().toPath().resolve(name);
  }

  /** Runs wgc, and gives its output. */
  String wgc(Object... words) throws IOException {
    List<String> command = new ArrayList<>(List.of(System.getenv("WGC")));
    Stream.of(words).map(Object::toString).forEach(command::add);
    Process process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(command.toString(), 0, process.onExit().join().exitValue());
    return output;
  }

  Path compile(Path source, String name) throws IOException {
    wgc("compile", source, "--cpu=x86-64-v2", "-o", path(name));
    return path(name);
  }

  /** The hills, made of another rock. */
  Path hillsOf(String rock, String name) throws IOException {
    return compile(Files.writeString(path("hills.json"), Files.readString(HILLS).replace("Rock_Stone", rock)), name);
  }

  /** What the hills are made of. */
  static String rockOf(Chunk chunk) {
    return chunk.info().materials().get(chunk.block(0, 0, 0)).block();
  }

  /** The material ids, in the order of a dump. */
  static int[] blocksOf(Chunk chunk) {
    int[] ids = new int[Chunk.SIZE * Chunk.SIZE * Chunk.HEIGHT];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = chunk.block(i / Chunk.HEIGHT % Chunk.SIZE, i % Chunk.HEIGHT, i / Chunk.HEIGHT / Chunk.SIZE);
    }
    return ids;
  }

  /** How many worlds this process has mapped. */
  static long loaded() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/maps")).stream()
        .filter(line -> line.contains("/wgc-world-")).map(line -> line.substring(line.indexOf('/'))).distinct().count();
  }
}
