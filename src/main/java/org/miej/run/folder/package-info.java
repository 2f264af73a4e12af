/**
 * {@link org.miej.run.folder.FolderRun} appends a plan's blocks to a {@code WorkStore}, whose
 * {@code Checkpoint} and {@code Fingerprint} let a run be resumed, and then makes the {@code
 * ResultFiles}.
 */
@NullMarked
package org.miej.run.folder;

import org.jspecify.annotations.NullMarked;
