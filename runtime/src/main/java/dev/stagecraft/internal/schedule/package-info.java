/** Decides what may run when: passes, locks, workers and stops. It starts no threads. */
@NullMarked
package dev.stagecraft.internal.schedule;

import org.jspecify.annotations.NullMarked;
