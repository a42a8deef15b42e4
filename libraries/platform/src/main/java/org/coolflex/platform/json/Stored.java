package org.coolflex.platform.json;

import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.annotation.JsonValue;

/**
 * JSON that was written earlier and goes out as it is, so that a stored result reads the same in every release.
 *
 * @param <T> the record that describes it
 */
@SuppressWarnings("UnusedTypeParameter")
public record Stored<T>(@JsonValue @JsonRawValue String json) {}
