package wgc;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.Locale;

/** The functions of version 1 of wgc.h. A handle takes the function's address, so all libraries share it. */
enum Symbol {
  API_VERSION(FunctionDescriptor.of(JAVA_INT)),
  STATUS_TEXT(FunctionDescriptor.of(ADDRESS, JAVA_INT)),
  COMPILED_PROGRAM(FunctionDescriptor.of(ADDRESS)),
  OPEN(FunctionDescriptor.of(JAVA_INT, ADDRESS, JAVA_LONG, ADDRESS, ADDRESS)),
  CLOSE(FunctionDescriptor.ofVoid(ADDRESS)),
  GET_INFO(FunctionDescriptor.of(ADDRESS, ADDRESS)),
  GET_MATERIAL(FunctionDescriptor.of(ADDRESS, ADDRESS, JAVA_INT)),
  GENERATE_CHUNK(FunctionDescriptor.of(JAVA_INT, ADDRESS, JAVA_INT, JAVA_INT, ADDRESS)),
  FREE_CHUNK(FunctionDescriptor.ofVoid(ADDRESS)),
  GENERATE_REGION(FunctionDescriptor.of(JAVA_INT, ADDRESS, ADDRESS, JAVA_INT, ADDRESS, ADDRESS)),
  BIOME_AT(FunctionDescriptor.of(JAVA_INT, ADDRESS, JAVA_INT, JAVA_INT, ADDRESS)),
  HEIGHT_AT(FunctionDescriptor.of(JAVA_INT, ADDRESS, JAVA_INT, JAVA_INT, ADDRESS)),
  BLOCK_AT(FunctionDescriptor.of(JAVA_INT, ADDRESS, JAVA_INT, JAVA_INT, JAVA_INT, ADDRESS)),
  DENSITY_GRID(FunctionDescriptor.of(JAVA_INT, ADDRESS, ADDRESS, ADDRESS)),
  SAMPLE_FIELD(FunctionDescriptor.of(JAVA_INT, ADDRESS, JAVA_INT, ADDRESS, JAVA_LONG, ADDRESS)),
  SPAWN_POSITIONS(FunctionDescriptor.of(JAVA_INT, ADDRESS, ADDRESS, ADDRESS)),
  GET_PLACE(FunctionDescriptor.of(ADDRESS, ADDRESS, JAVA_INT));

  private final MethodHandle handle;

  @SuppressWarnings("restricted")
  Symbol(FunctionDescriptor signature) {
    handle = Linker.nativeLinker().downcallHandle(signature)
        .asSpreader(Object[].class, signature.argumentLayouts().size())
        .asType(MethodType.methodType(Object.class, MemorySegment.class, Object[].class));
  }

  /** Whether a world may have been compiled before the function existed. */
  boolean isOptional() {
    return this == GET_PLACE;
  }

  String exportedName() {
    return "wgc_" + name().toLowerCase(Locale.ROOT);
  }

  Object invoke(MemorySegment address, Object[] arguments) {
    try {
      return (Object) handle.invokeExact(address, arguments);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable checked) {
      throw new AssertionError("a C function cannot throw", checked);
    }
  }
}
