/** Reads the user's Java sources with the JDK's own parser. */
@NullMarked
package dev.stagecraft.internal.source;

import org.jspecify.annotations.NullMarked;
