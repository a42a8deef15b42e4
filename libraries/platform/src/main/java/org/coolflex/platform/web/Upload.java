package org.coolflex.platform.web;

import java.nio.file.Path;

/**
 * An uploaded file, however it was sent, already unpacked if it was gzip. A controller method receives it by declaring
 * it as a parameter.
 *
 * @param file a temporary copy, deleted when the request ends
 * @param digest identifies the content
 */
public record Upload(Path file, String digest) {}
