/** The fixture engine: graphs, scopes and workers. It knows neither JUnit nor Playwright. */
@NullMarked
package dev.stagecraft.internal.engine;

import org.jspecify.annotations.NullMarked;
