/**
 * The window of a table of spectra. A {@link org.miej.fiji.table.TableWindow} is the stack's own,
 * so that every command, and the recorder, takes it for an image. It holds a {@code SpectrumList}
 * and {@code TablePlots}.
 */
@NullMarked
package org.miej.fiji.table;

import org.jspecify.annotations.NullMarked;
