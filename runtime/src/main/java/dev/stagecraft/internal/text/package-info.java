/** Small text conversions that messages, settings and file names share. */
@NullMarked
package dev.stagecraft.internal.text;

import org.jspecify.annotations.NullMarked;
