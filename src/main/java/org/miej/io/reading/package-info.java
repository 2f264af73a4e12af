/**
 * What a format is. A {@link FileFormat} knows a file by its {@link FileHead}, and tells a {@link
 * Reading} what it finds.
 */
@NullMarked
package org.miej.io.reading;

import org.jspecify.annotations.NullMarked;
