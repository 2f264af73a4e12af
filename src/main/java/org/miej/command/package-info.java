/** SciJava commands, and options as macros spell them. */
@NullMarked
package org.miej.command;

import org.jspecify.annotations.NullMarked;
