/** The text in files: its encoding, its numbers, and what its words and units mean. */
@NullMarked
package org.miej.io.text;

import org.jspecify.annotations.NullMarked;
