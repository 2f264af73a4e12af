/** ENVI: a text header beside a raw body. */
@NullMarked
package org.miej.io.envi;

import org.jspecify.annotations.NullMarked;
