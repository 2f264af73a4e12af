/**
 * SciJava commands, and options as macros spell them.
 *
 * <p>A command turns a stack into a job, runs that, and turns the result into stacks. The menu
 * entries call the same static methods.
 */
@NullMarked
package org.miej.command;

import org.jspecify.annotations.NullMarked;
