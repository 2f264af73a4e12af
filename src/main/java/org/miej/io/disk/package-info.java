/**
 * Files on a disk. A file is written through an {@link Output}, and files that belong together go
 * through a {@link Replacement}. Every size that a file states passes {@link Limits} first, and
 * {@link Faults} words the refusals.
 */
@NullMarked
package org.miej.io.disk;

import org.jspecify.annotations.NullMarked;
