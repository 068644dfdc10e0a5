/** Reads the files in which users keep secrets. */
@NullMarked
package dev.stagecraft.internal.auth;

import org.jspecify.annotations.NullMarked;
