package org.coolflex.platform.web;

import java.io.IOException;
import java.util.List;
import org.coolflex.platform.json.JsonRequests;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;

/** Reads every {@code @RequestBody} record through {@link JsonRequests}, whatever its content type says. */
class RequestConverter implements HttpMessageConverter<Object> {
    private final JsonRequests requests;

    RequestConverter(JsonRequests requests) {
        this.requests = requests;
    }

    @Override
    public boolean canRead(Class<?> type, @Nullable MediaType mediaType) {
        return type.isRecord();
    }

    @Override
    public Object read(Class<?> type, HttpInputMessage message) throws IOException {
        return requests.read(message.getBody(), type);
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
