package wgc;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;

/** A wgc_chunk_callback. An exception that left it would end the JVM, so the first is kept and thrown afterwards. */
final class RegionCallback {
  private static final FunctionDescriptor SIGNATURE = FunctionDescriptor.of(JAVA_INT, ADDRESS, ADDRESS);
  private static final MethodHandle RECEIVE = findReceive();

  private final Predicate<StructReader> receiver;
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  RegionCallback(Predicate<StructReader> receiver) {
    this.receiver = receiver;
  }

  @SuppressWarnings("restricted")
  MemorySegment pointer(Arena lifetime) {
    return Linker.nativeLinker().upcallStub(RECEIVE.bindTo(this), SIGNATURE, lifetime);
  }

  void rethrowFailure() {
    Throwable first = failure.get();
    if (first instanceof RuntimeException unchecked) {
      throw unchecked;
    }
    if (first instanceof Error error) {
      throw error;
    }
    if (first != null) {
      throw new UndeclaredThrowableException(first);
    }
  }

  private int receive(MemorySegment user, MemorySegment chunk) {
    try {
      return receiver.test(new StructReader(chunk)) ? 0 : 1;
    } catch (Throwable thrown) {
      failure.compareAndSet(null, thrown);
      return 1;
    }
  }

  private static MethodHandle findReceive() {
    try {
      return MethodHandles.lookup().findVirtual(RegionCallback.class, "receive", SIGNATURE.toMethodType());
    } catch (ReflectiveOperationException missing) {
      throw new AssertionError(missing);
    }
  }
}
