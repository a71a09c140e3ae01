import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wgc.Area;
import wgc.Chunk;
import wgc.Options;
import wgc.World;

/**
 * Compares Java with the C API, as `wgc bench` drives it, on one thread and a freshly opened world. They take turns, so
 * that a change in the machine's load meets both. CPU time is that of the whole process, garbage collection included.
 */
public final class JavaBench {
  private static final int SEED = 1;
  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = 7;

  /** Keeps the JIT from dropping the work. */
  private static volatile Chunk last;

  /** Milliseconds a chunk. */
  private record Time(double wall, double cpu) {}

  private JavaBench() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 3) {
      System.err.println("usage: JavaBench WGC WORLD.so SIDE_IN_CHUNKS");
      System.exit(2);
    }
    Path file = Path.of(arguments[1]);
    int side = Integer.parseInt(arguments[2]);
    Area area = new Area(-side / 2, -side / 2, side, side);
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      inJava(file, area);
    }
    List<Time> c = new ArrayList<>();
    List<Time> java = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      c.add(inC(arguments[0], file, area));
      java.add(inJava(file, area));
    }
    report(median(c), median(java));
  }

  private static Time inC(String wgc, Path file, Area area) throws IOException {
    String rectangle = "--area=%s,%s,%s,%s".formatted(area.x(), area.z(), area.width(), area.depth());
    Process process = new ProcessBuilder(wgc, "bench", file.toString(), "--seed=" + SEED, rectangle, "--threads=1",
        "--repeat=1").redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Matcher figures = Pattern.compile("(?s)ms/chunk, wall +(\\S+).*ms/chunk, CPU +(\\S+)").matcher(output);
    if (!figures.find()) {
      throw new IOException("wgc bench printed no times: " + output);
    }
    return new Time(Double.parseDouble(figures.group(1)), Double.parseDouble(figures.group(2)));
  }

  private static Time inJava(Path file, Area area) throws IOException {
    Time start = now();
    try (World world = World.open(file, SEED, Options.DEFAULT.withMaterialIds(Object::hashCode))) {
      world.region(area, 1, chunk -> {
        last = chunk;
        return true;
      });
    }
    Time end = now();
    int chunks = area.width() * area.depth();
    return new Time((end.wall() - start.wall()) / chunks, (end.cpu() - start.cpu()) / chunks);
  }

  private static Time now() {
    long cpu = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
    return new Time(System.nanoTime() / 1e6, cpu);
  }

  private static Time median(List<Time> times) {
    return new Time(times.stream().mapToDouble(Time::wall).sorted().toArray()[ROUNDS / 2],
        times.stream().mapToDouble(Time::cpu).sorted().toArray()[ROUNDS / 2]);
  }

  private static void report(Time c, Time java) {
    String row = "%-16s%8.3f%8.3f%10.0f%%%n";
    System.out.printf("%-16s%8s%8s%11s%n", "", "C", "Java", "Java rate");
    System.out.printf(row, "ms/chunk, wall", c.wall(), java.wall(), 100 * c.wall() / java.wall());
    System.out.printf(row, "ms/chunk, CPU", c.cpu(), java.cpu(), 100 * c.cpu() / java.cpu());
  }
}
