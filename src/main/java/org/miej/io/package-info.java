/**
 * Reads and writes spectral files. Callers use {@link org.miej.io.Formats}, whose list holds each
 * {@link org.miej.io.reading.FileFormat}: a constant of the class that reads it.
 *
 * <p>The first format that knows a file's head reads it. {@code OpenCube} then applies the options
 * that hold for all, and {@code Folders} asks the same formats for the data sets in a folder.
 * {@link org.miej.io.CsvWriter} and {@link org.miej.io.MapTable} write tables that are no spectra.
 */
@NullMarked
package org.miej.io;

import org.jspecify.annotations.NullMarked;
