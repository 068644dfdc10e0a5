/** What generated code calls. Not for hand-written code. */
@NullMarked
package dev.stagecraft.spi;

import org.jspecify.annotations.NullMarked;
