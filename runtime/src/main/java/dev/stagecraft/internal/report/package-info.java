/** The standard reporters, which observe results and write them for people and for tools. */
@NullMarked
package dev.stagecraft.internal.report;

import org.jspecify.annotations.NullMarked;
