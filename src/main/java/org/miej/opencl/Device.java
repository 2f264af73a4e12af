package org.miej.opencl;

import com.sun.jna.Native;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.miej.spectra.BadInputException;

/** The graphics card with the most memory, or else another OpenCL device. A process has one. */
public final class Device {
  private static final String CURE = "set the option 'device' to cpu.";
  private static final int MOST_LISTED = 32;

  private static @Nullable Device opened;

  private record Choice(long platform, long device) {}

  final Driver driver;
  final long id;
  final long context;
  final long queue;
  private final Map<List<String>, Long> programs = new HashMap<>();

  private Device() {
    driver = Native.load("OpenCL", Driver.class);
    Choice best = choose().orElseThrow(() -> missing("finds no device"));
    id = best.device;
    long[] properties = {Driver.CONTEXT_PLATFORM, best.platform, 0};
    context =
        make(error -> driver.clCreateContext(properties, 1, new long[] {id}, null, null, error));
    queue = make(error -> driver.clCreateCommandQueue(context, id, 0, error));
  }

  /** Refuses if there is none. */
  public static synchronized Device open() {
    try {
      if (opened == null) {
        opened = new Device();
      }
      return opened;
    } catch (UnsatisfiedLinkError e) {
      throw missing("cannot be loaded");
    } catch (NoClassDefFoundError e) {
      throw new BadInputException(
          "OpenCL needs the library JNA, which is missing or cannot start. Put its jar beside MieJ's, or "
              + CURE);
    }
  }

  private static BadInputException missing(String fault) {
    return new BadInputException(
        "OpenCL "
            + fault
            + " on this computer. Install the graphics card's OpenCL driver, or "
            + CURE);
  }

  private Optional<Choice> choose() {
    List<Choice> all = new ArrayList<>();
    long[] platforms = new long[MOST_LISTED];
    int[] count = {0};
    int platformCount = driver.clGetPlatformIDs(MOST_LISTED, platforms, count) == 0 ? count[0] : 0;
    for (int i = 0; i < Math.min(platformCount, MOST_LISTED); i++) {
      long[] devices = new long[MOST_LISTED];
      int status =
          driver.clGetDeviceIDs(platforms[i], Driver.DEVICE_TYPE_ALL, MOST_LISTED, devices, count);
      for (int j = 0; status == 0 && j < Math.min(count[0], MOST_LISTED); j++) {
        all.add(new Choice(platforms[i], devices[j]));
      }
    }
    return all.stream()
        .max(
            Comparator.comparingLong(
                    (Choice one) -> number(one.device, Driver.DEVICE_TYPE) & Driver.DEVICE_TYPE_GPU)
                .thenComparingLong(one -> number(one.device, Driver.DEVICE_GLOBAL_MEM_SIZE)));
  }

  private long number(long device, int what) {
    long[] value = {0};
    driver.clGetDeviceInfo(device, what, Long.BYTES, value, null);
    return value[0];
  }

  /** As its driver gives it. */
  public String name() {
    byte[] text = new byte[1024];
    driver.clGetDeviceInfo(id, Driver.DEVICE_NAME, text.length, text, null);
    return Native.toString(text).strip();
  }

  /** Refuses buffers of so many bytes in all, and in the largest, if they do not fit. */
  void requireRoom(long bytes, long largestBytes) {
    // Java's buffers are counted by an int.
    long mostAPiece = Math.min(number(id, Driver.DEVICE_MAX_MEM_ALLOC_SIZE), Integer.MAX_VALUE);
    long most = number(id, Driver.DEVICE_GLOBAL_MEM_SIZE);
    if (largestBytes > mostAPiece) {
      throw tooSmall(
          " %,d MB are needed in one piece, and it gives %,d."
              .formatted(largestBytes >> 20, mostAPiece >> 20));
    } else if (bytes > most) {
      throw tooSmall(" %,d MB are needed, and it has %,d.".formatted(bytes >> 20, most >> 20));
    }
  }

  private BadInputException tooSmall(String figures) {
    return new BadInputException(
        "The OpenCL device "
            + name()
            + " has too little memory."
            + figures
            + " Close other programs that use it, narrow the option 'range', or "
            + CURE);
  }

  /** Compiles a source once for each set of options. */
  synchronized long program(String source, String options) {
    return programs.computeIfAbsent(List.of(source, options), key -> compile(source, options));
  }

  private long compile(String source, String options) {
    long program =
        make(
            error ->
                driver.clCreateProgramWithSource(context, 1, new String[] {source}, null, error));
    if (driver.clBuildProgram(program, 1, new long[] {id}, options, null, null) != 0) {
      byte[] log = new byte[1 << 16];
      driver.clGetProgramBuildInfo(program, id, Driver.PROGRAM_BUILD_LOG, log.length, log, null);
      throw failed("cannot compile MieJ's code (" + Native.toString(log).strip() + ")");
    }
    return program;
  }

  /** The handle from a call that puts its status into an array. */
  long make(ToLongFunction<int[]> call) {
    int[] status = {0};
    long handle = call.applyAsLong(status);
    check(status[0]);
    return handle;
  }

  void check(int status) {
    if (status >= Driver.OUT_OF_HOST_MEMORY && status <= Driver.MEM_OBJECT_ALLOCATION_FAILURE) {
      throw tooSmall("");
    } else if (status != 0) {
      throw failed("failed with error " + status);
    }
  }

  private BadInputException failed(String fault) {
    return new BadInputException(
        "The OpenCL device " + name() + " " + fault + ". Update its driver, or " + CURE);
  }
}
