/** The goal's run: it selects tests, runs the schedule's passes, and survives a dying JVM. */
@NullMarked
package dev.stagecraft.internal.runner;

import org.jspecify.annotations.NullMarked;
