package org.miej.opencl;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * A function on the {@link Device}, with all the memory that it will ever need there. Its arguments
 * are an input, an output, and then constants. Threads may share it, and take turns.
 */
public final class Kernel {
  private static final Cleaner CLEANER = Cleaner.create();
  private static final int MOST_ITEMS_A_GROUP = 128;

  /**
   * The function {@code name} in the resource {@code name.cl} beside a class.
   *
   * @param options for the compiler
   */
  public record Source(Class<?> owner, String name, String options) {
    private String text() {
      try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name + ".cl"), name)) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final Device device = Device.open();
  private final Driver driver = device.driver;
  private final long kernel;
  private final long[] itemsAGroup = {0};

  /** The input's, the output's, and those of the constants. */
  private final List<Long> buffers = new ArrayList<>();

  private final FloatBuffer input;
  private final FloatBuffer output;

  /**
   * Refuses if the device is missing or too small.
   *
   * @param constants each an {@link Integer}, a {@link FloatBuffer} or an {@link IntBuffer}
   */
  public Kernel(Source source, int mostInputs, long mostOutputs, List<?> constants) {
    LongSummaryStatistics floats = new LongSummaryStatistics();
    floats.accept(mostInputs);
    floats.accept(mostOutputs);
    constants.forEach(
        constant -> floats.accept(constant instanceof Buffer values ? values.capacity() : 1));
    device.requireRoom(Float.BYTES * floats.getSum(), Float.BYTES * floats.getMax());
    long program = device.program(source.text(), source.options);
    kernel = device.make(error -> driver.clCreateKernel(program, source.name, error));
    CLEANER.register(this, release(driver, kernel, buffers));
    device.check(
        driver.clGetKernelWorkGroupInfo(
            kernel, device.id, Driver.KERNEL_WORK_GROUP_SIZE, Long.BYTES, itemsAGroup, null));
    itemsAGroup[0] = Math.min(itemsAGroup[0], MOST_ITEMS_A_GROUP);
    input = floats(mostInputs);
    output = floats((int) mostOutputs);
    int place = 0;
    // A driver may put off finding the memory until it is written, so all of it is.
    setArgument(place++, input);
    setArgument(place++, output);
    for (Object constant : constants) {
      if (constant instanceof Buffer values) {
        setArgument(place++, values);
      } else {
        device.check(
            driver.clSetKernelArg(kernel, place++, Integer.BYTES, new int[] {(Integer) constant}));
      }
    }
  }

  private static Runnable release(Driver driver, long kernel, List<Long> buffers) {
    return () -> {
      driver.clReleaseKernel(kernel);
      buffers.forEach(driver::clReleaseMemObject);
    };
  }

  private static FloatBuffer floats(int count) {
    return ByteBuffer.allocateDirect(Float.BYTES * count)
        .order(ByteOrder.nativeOrder())
        .asFloatBuffer();
  }

  /** Rows end to end, as a constant. */
  public static FloatBuffer joined(List<float[]> rows) {
    FloatBuffer all = FloatBuffer.allocate(rows.stream().mapToInt(row -> row.length).sum());
    rows.forEach(all::put);
    return all.rewind();
  }

  private void setArgument(int place, Buffer values) {
    long bytes = (long) Float.BYTES * values.capacity();
    long buffer =
        device.make(
            error ->
                driver.clCreateBuffer(device.context, Driver.MEM_READ_WRITE, bytes, null, error));
    buffers.add(buffer);
    write(buffer, values);
    device.check(driver.clSetKernelArg(kernel, place, Long.BYTES, new long[] {buffer}));
  }

  private void write(long buffer, Buffer values) {
    device.check(
        driver.clEnqueueWriteBuffer(
            device.queue,
            buffer,
            1,
            0,
            (long) Float.BYTES * values.limit(),
            values,
            0,
            null,
            null));
  }

  /** Has the input put in, runs so many work groups, and has so many outputs taken. */
  public synchronized void run(
      Consumer<FloatBuffer> put, int groups, int outputs, Consumer<FloatBuffer> take) {
    put.accept(input.clear());
    write(buffers.get(0), input.flip());
    long[] items = {groups * itemsAGroup[0]};
    device.check(
        driver.clEnqueueNDRangeKernel(
            device.queue, kernel, 1, null, items, itemsAGroup, 0, null, null));
    device.check(
        driver.clEnqueueReadBuffer(
            device.queue,
            buffers.get(1),
            1,
            0,
            (long) Float.BYTES * outputs,
            output.clear(),
            0,
            null,
            null));
    take.accept(output);
  }
}
