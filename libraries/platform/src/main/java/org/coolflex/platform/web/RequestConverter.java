package org.coolflex.platform.web;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.coolflex.platform.json.JsonRequests;
import org.coolflex.platform.memory.Heap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.StreamUtils;

/** Reads every {@code @RequestBody} record through {@link JsonRequests}, whatever its content type says. */
class RequestConverter implements HttpMessageConverter<Object> {
    private static final int SMALL_BYTES = 1 << 16;
    private static final long MOST_BYTES = (long) JsonRequests.MOST_MEGABYTES << 20;

    private final JsonRequests requests;
    private final Heap heap;

    RequestConverter(JsonRequests requests, Heap heap) {
        this.requests = requests;
        this.heap = heap;
    }

    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return type.isRecord();
    }

    @Override
    public Object read(Class<?> type, HttpInputMessage message) throws IOException {
        InputStream body = message.getBody();
        byte[] start = body.readNBytes(SMALL_BYTES);
        if (start.length < SMALL_BYTES) {
            return requests.read(new ByteArrayInputStream(start), type);
        }
        // A large body waits for memory on disk, so that a slow sender holds none.
        Path file = Files.write(Uploads.temporaryFile(), start);
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
            StreamUtils.copyRange(body, out, 0, MOST_BYTES - SMALL_BYTES);
        }
        if (Files.size(file) > MOST_BYTES) {
            throw JsonRequests.tooLarge();
        }
        try (InputStream whole = Files.newInputStream(file)) {
            return heap.during(Uploads.heldFor(Files.size(file)), () -> requests.read(whole, type));
        }
    }

    @Override
    public List<MediaType> getSupportedMediaTypes() {
        return List.of(MediaType.APPLICATION_JSON);
    }

    @Override
    public boolean canWrite(Class<?> type, @Nullable MediaType mediaType) {
        return false;
    }

    @Override
    public void write(Object value, @Nullable MediaType mediaType, HttpOutputMessage message) {
        throw new UnsupportedOperationException("This converter only reads");
    }
}
