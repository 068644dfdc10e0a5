/**
 * The life of an attempt, from its lease to its teardown. A framework's adapter calls these steps
 * from its callbacks.
 */
@NullMarked
package dev.stagecraft.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
