package wgc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/**
 * Looks at a file before the loader does, which would crash on one that is cut short and run the initialisers of a
 * foreign one. The checksum of the seal is left unchecked, since the JDK has no XXH3.
 */
final class WorldFile {
  private static final int ELF_MAGIC = 0x464c457f;
  private static final short ELF_64_BIT_LITTLE_ENDIAN = 0x0102;
  private static final int HEADER_SIZE = 64;
  private static final int SECTION_HEADER_SIZE = 64;
  private static final int SEGMENT_HEADER_SIZE = 56;
  private static final int NOTE_SEGMENT = 4;
  private static final int SEAL_SIZE = 40;
  /** The owner's size, the content's size, the note's type, and "wgc". */
  private static final ByteBuffer SEAL_OPENING =
      ByteBuffer.wrap(new byte[] {4, 0, 0, 0, 24, 0, 0, 0, 1, 0, 0, 0, 'w', 'g', 'c', 0});

  private final FileChannel channel;
  private final Path name;

  private WorldFile(FileChannel channel, Path name) {
    this.channel = channel;
    this.name = name;
  }

  /** Messages speak of {@code name}. */
  static void check(Path file, Path name) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      new WorldFile(channel, name).check();
    }
  }

  private void check() throws IOException {
    if (channel.size() < Integer.BYTES || read(0, Integer.BYTES).getInt(0) != ELF_MAGIC) {
      throw new NotAWorldException(name, "is not a compiled world: it is not an ELF library");
    }
    ByteBuffer header = read(0, HEADER_SIZE);
    if (header.getShort(4) != ELF_64_BIT_LITTLE_ENDIAN) {
      throw new NotAWorldException(name, "was built for another architecture");
    }
    long segmentTable = header.getLong(32);
    long sectionTable = header.getLong(40);
    int segmentCount = header.getChar(56);
    int sectionCount = header.getChar(60);
    requireInside(sectionTable, (long) sectionCount * SECTION_HEADER_SIZE);

    boolean sealed = false;
    for (long i = 0; i < segmentCount; i++) {
      ByteBuffer segment = read(segmentTable + i * SEGMENT_HEADER_SIZE, SEGMENT_HEADER_SIZE);
      long offset = segment.getLong(8);
      long size = segment.getLong(32);
      requireInside(offset, size);
      sealed = sealed || segment.getInt(0) == NOTE_SEGMENT && holdsSeal(offset, size);
    }
    if (!sealed) {
      throw new NotAWorldException(name, "is a library, but not a world that wgc compiled");
    }
  }

  private boolean holdsSeal(long offset, long size) throws IOException {
    for (long at = 0; at + SEAL_SIZE <= size; at += Integer.BYTES) {
      ByteBuffer note = read(offset + at, SEAL_SIZE);
      if (note.slice(0, SEAL_OPENING.limit()).equals(SEAL_OPENING)) {
        int oldestHost = note.getInt(20);
        if (oldestHost > Library.API_VERSION) {
          throw new NotAWorldException(name, "needs a newer wgc.jar, for version " + oldestHost + " of the C API");
        }
        return true;
      }
    }
    return false;
  }

  private void requireInside(long offset, long size) throws IOException {
    if (offset < 0 || size < 0 || size > channel.size() - offset) {
      throw new NotAWorldException(name, "is cut short");
    }
  }

  private ByteBuffer read(long offset, int size) throws IOException {
    requireInside(offset, size);
    ByteBuffer bytes = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      if (channel.read(bytes, offset + bytes.position()) < 0) {
        throw new NotAWorldException(name, "is cut short");
      }
    }
    return bytes;
  }
}
