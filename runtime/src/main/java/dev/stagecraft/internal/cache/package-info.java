/** The global cache: one computation per key among threads, and among processes through a store. */
@NullMarked
package dev.stagecraft.internal.cache;

import org.jspecify.annotations.NullMarked;
