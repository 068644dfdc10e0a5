/**
 * Values that are computed once and shared by all workers, and by later runs if they have a ttl.
 */
@NullMarked
package dev.stagecraft.cache;

import org.jspecify.annotations.NullMarked;
