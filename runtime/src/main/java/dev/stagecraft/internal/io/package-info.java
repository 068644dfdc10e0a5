/** Reads users' files as they really save them, and writes ours whole or not at all. */
@NullMarked
package dev.stagecraft.internal.io;

import org.jspecify.annotations.NullMarked;
