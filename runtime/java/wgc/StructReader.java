package wgc;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;
import static java.lang.foreign.ValueLayout.JAVA_SHORT;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Reads a struct of wgc.h member by member, in the order of declaration, on a 64-bit machine. It never needs the size
 * of a struct, so members that a later version appends do no harm.
 */
final class StructReader {
  @SuppressWarnings("restricted")
  private static final MemorySegment MEMORY = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

  private long next;

  StructReader(MemorySegment pointer) {
    this(pointer.address());
  }

  private StructReader(long address) {
    next = address;
  }

  static String textAt(long address) {
    return address == 0 ? null : MEMORY.getString(address);
  }

  int uint8() {
    return Byte.toUnsignedInt(MEMORY.get(JAVA_BYTE, advance(Byte.BYTES)));
  }

  int int32() {
    return MEMORY.get(JAVA_INT, advance(Integer.BYTES));
  }

  long int64() {
    return MEMORY.get(JAVA_LONG, advance(Long.BYTES));
  }

  double float64() {
    return MEMORY.get(JAVA_DOUBLE, advance(Double.BYTES));
  }

  // Each of the rest reads a pointer, and copies what it points to.

  /** Null for NULL. */
  String text() {
    return textAt(int64());
  }

  /** Null for NULL. */
  short[] shorts(int count) {
    long address = int64();
    if (address == 0) {
      return null;
    }
    short[] values = new short[count];
    MemorySegment.copy(MEMORY, JAVA_SHORT, address, values, 0, count);
    return values;
  }

  int[] ints(int count) {
    int[] values = new int[count];
    MemorySegment.copy(MEMORY, JAVA_INT, int64(), values, 0, count);
    return values;
  }

  /** Looks up 16-bit indices in a table. */
  int[] ids(int count, int[] table) {
    long address = int64();
    int[] ids = new int[count];
    for (int i = 0; i < count; i++) {
      ids[i] = table[Short.toUnsignedInt(MEMORY.get(JAVA_SHORT, address + (long) Short.BYTES * i))];
    }
    return ids;
  }

  /** The elements must have no padding at their end, and be read to it. */
  <T> List<T> list(int count, Function<StructReader, T> element) {
    StructReader elements = new StructReader(int64());
    List<T> list = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      list.add(element.apply(elements));
    }
    return Collections.unmodifiableList(list);
  }

  private long advance(int size) {
    long aligned = (next + size - 1) & -size;
    next = aligned + size;
    return aligned;
  }
}
