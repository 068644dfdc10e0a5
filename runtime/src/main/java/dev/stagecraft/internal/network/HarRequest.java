package dev.stagecraft.internal.network;

/**
 * A request that a page makes, to look up in a recording or to add to one.
 *
 * @param contentType that of its body
 * @param conditional whether it asks for the body only if that has changed
 */
public record HarRequest(
    String method, String url, String contentType, String body, boolean conditional) {}
