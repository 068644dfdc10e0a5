/** Decodes images and counts the pixels in which they differ. */
@NullMarked
package dev.stagecraft.internal.image;

import org.jspecify.annotations.NullMarked;
