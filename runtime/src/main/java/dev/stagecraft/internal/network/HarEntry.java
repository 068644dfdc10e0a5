package dev.stagecraft.internal.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A recorded request and its response.
 *
 * @param name how messages call it, such as "Entry 3 of the HAR file a.har (GET /items)"
 * @param bodies each reading of the request's body
 * @param answer null if the request failed
 */
public record HarEntry(
    String name,
    String method,
    String url,
    List<BodyFingerprint> bodies,
    @Nullable MockResponse answer) {}
