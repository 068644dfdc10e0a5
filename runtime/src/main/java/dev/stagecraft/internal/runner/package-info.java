/** Drives the JUnit launcher: one execution for each project and round of retries. */
@NullMarked
package dev.stagecraft.internal.runner;

import org.jspecify.annotations.NullMarked;
