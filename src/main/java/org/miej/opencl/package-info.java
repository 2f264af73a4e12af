/**
 * Runs a {@link org.miej.opencl.Kernel} on the machine's OpenCL {@link org.miej.opencl.Device},
 * through JNA. Nothing native is loaded before a device is asked for.
 */
@NullMarked
package org.miej.opencl;

import org.jspecify.annotations.NullMarked;
