package org.miej.opencl;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import java.nio.Buffer;
import org.jspecify.annotations.Nullable;

/** The calls of OpenCL 1.2 that MieJ makes, as on a 64-bit system: a handle or a size is a long. */
interface Driver extends Library {
  long DEVICE_TYPE_GPU = 1 << 2;
  long DEVICE_TYPE_ALL = 0xFFFFFFFFL;
  int DEVICE_TYPE = 0x1000;
  int DEVICE_MAX_MEM_ALLOC_SIZE = 0x1010;
  int DEVICE_GLOBAL_MEM_SIZE = 0x101F;
  int DEVICE_NAME = 0x102B;
  int PROGRAM_BUILD_LOG = 0x1183;
  int KERNEL_WORK_GROUP_SIZE = 0x11B0;
  long MEM_READ_WRITE = 1;
  long CONTEXT_PLATFORM = 0x1084;

  /** The three errors from this one up say that memory has run out. */
  int OUT_OF_HOST_MEMORY = -6;

  int MEM_OBJECT_ALLOCATION_FAILURE = -4;

  int clGetPlatformIDs(int most, long[] platforms, int[] count);

  int clGetDeviceIDs(long platform, long type, int most, long[] devices, int[] count);

  int clGetDeviceInfo(long device, int what, long bytes, long[] into, @Nullable Pointer written);

  int clGetDeviceInfo(long device, int what, long bytes, byte[] into, @Nullable Pointer written);

  long clCreateContext(
      long[] properties,
      int count,
      long[] devices,
      @Nullable Pointer notify,
      @Nullable Pointer data,
      int[] error);

  long clCreateCommandQueue(long context, long device, long properties, int[] error);

  long clCreateProgramWithSource(
      long context, int count, String[] sources, @Nullable Pointer lengths, int[] error);

  int clBuildProgram(
      long program,
      int count,
      long[] devices,
      String options,
      @Nullable Pointer notify,
      @Nullable Pointer data);

  int clGetProgramBuildInfo(
      long program, long device, int what, long bytes, byte[] into, @Nullable Pointer written);

  long clCreateKernel(long program, String name, int[] error);

  int clGetKernelWorkGroupInfo(
      long kernel, long device, int what, long bytes, long[] into, @Nullable Pointer written);

  int clSetKernelArg(long kernel, int place, long bytes, long[] buffer);

  int clSetKernelArg(long kernel, int place, long bytes, int[] value);

  long clCreateBuffer(long context, long flags, long bytes, @Nullable Pointer from, int[] error);

  int clEnqueueWriteBuffer(
      long queue,
      long buffer,
      int blocking,
      long offset,
      long bytes,
      Buffer from,
      int waits,
      @Nullable Pointer events,
      @Nullable Pointer event);

  int clEnqueueReadBuffer(
      long queue,
      long buffer,
      int blocking,
      long offset,
      long bytes,
      Buffer into,
      int waits,
      @Nullable Pointer events,
      @Nullable Pointer event);

  int clEnqueueNDRangeKernel(
      long queue,
      long kernel,
      int dimensions,
      @Nullable Pointer offsets,
      long[] items,
      long[] itemsAGroup,
      int waits,
      @Nullable Pointer events,
      @Nullable Pointer event);

  int clReleaseMemObject(long buffer);

  int clReleaseKernel(long kernel);
}
