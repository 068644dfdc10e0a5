/** Logging in once for many tests, with the secrets and one-time codes that it takes. */
@NullMarked
package dev.stagecraft.auth;

import org.jspecify.annotations.NullMarked;
