package org.coolflex.platform.json;

import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.io.InputStream;
import java.io.Reader;
import java.util.List;
import java.util.function.Supplier;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.Texts;
import org.coolflex.platform.problem.Problems;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.stereotype.Component;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads a request into its record strictly: a typo is an error, never a fall-back to a default. */
@Component
public class JsonRequests {
    public static final int MOST_MEGABYTES = 32;

    /** Names, values and brackets: the largest bid has 4.3 million. Each takes up to 64 bytes once it is read. */
    private static final int MOST_TOKENS = 4_500_000;

    private static final int DEEPEST_NESTING = 32;
    private static final JsonMapper PARSER = JsonMapper.builder(JsonFactory.builder()
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxDocumentLength(MOST_MEGABYTES * 1024L * 1024)
                            .maxNestingDepth(DEEPEST_NESTING)
                            .maxTokenCount(MOST_TOKENS)
                            .build())
                    .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                    .build())
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    private final Validator validator;

    JsonRequests(Validator validator) {
        this.validator = validator;
    }

    /** Reads a new request, and holds it and the records inside it to their Bean Validation constraints. */
    public <T> T read(InputStream body, Class<T> type) {
        return accept(parse(() -> PARSER.readTree(body)), type);
    }

    /** The same, for a file whose encoding has been worked out. */
    public <T> T read(Reader text, Class<T> type) {
        return accept(parse(() -> PARSER.readTree(text)), type);
    }

    public static ResponseStatusException tooLarge() {
        return Problems.tooLarge(
                "A JSON body may have %d MB, nest %d deep, and hold 4.5 million names, values and brackets; send less, or upload a table"
                        .formatted(MOST_MEGABYTES, DEEPEST_NESTING));
    }

    /** Reads a request that was accepted earlier; fields added to its record since then take their defaults. */
    public static <T> T readStored(String json, Class<T> type) {
        return bind(PARSER.readTree(json), type);
    }

    private <T> T accept(JsonNode tree, Class<T> type) {
        T request = bind(tree, type);
        validate(request, "");
        return request;
    }

    private static JsonNode parse(Supplier<JsonNode> reading) {
        try {
            return reading.get();
        } catch (StreamConstraintsException e) {
            throw tooLarge();
        } catch (JacksonException | NumberFormatException e) {
            throw new InvalidInputException("The body is not valid JSON" + explain(e), e);
        }
    }

    private static String explain(RuntimeException failure) {
        if (failure instanceof JacksonException syntax && syntax.getLocation() != null) {
            TokenStreamLocation at = syntax.getLocation();
            String cause = syntax.getOriginalMessage()
                    .replaceFirst("(?s)( \\(start marker|: enable `|: maybe a \\(non).*", "");
            return " at line %d, column %d: %s".formatted(at.getLineNr(), at.getColumnNr(), cause);
        }
        return "; send it again whole, in UTF-8";
    }

    private static <T> T bind(JsonNode tree, Class<T> type) {
        RequestShape.conform(tree, ResolvableType.forClass(type), "");
        try {
            return Json.MAPPER.treeToValue(tree, type);
        } catch (JacksonException e) {
            // The shape is right, so this is a record's constructor refusing its values.
            String path = "";
            for (JacksonException.Reference step : e.getPath()) {
                path = step.getIndex() >= 0
                        ? path + "[" + step.getIndex() + "]"
                        : RequestShape.child(path, step.getPropertyName());
            }
            String fault =
                    e.getCause() == null ? e.getOriginalMessage() : e.getCause().getMessage();
            throw new InvalidInputException(path.isEmpty() ? String.valueOf(fault) : path + ": " + fault, e);
        }
    }

    private void validate(@Nullable Object value, String path) {
        if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                validate(list.get(i), path + "[" + i + "]");
            }
        } else if (value instanceof Record) {
            validator.validate(value).stream()
                    .map(violation -> describe(violation, path))
                    .sorted()
                    .findFirst()
                    .ifPresent(fault -> {
                        throw new InvalidInputException(fault);
                    });
            for (Field field : Field.allOf(value.getClass())) {
                validate(
                        ReflectionUtils.invokeMethod(field.component().getAccessor(), value),
                        RequestShape.child(path, field.name()));
            }
        } else {
            Sensible.fault(value).ifPresent(fault -> {
                throw new InvalidInputException(path + ": " + Texts.quote(String.valueOf(value)) + " " + fault);
            });
        }
    }

    private static String describe(ConstraintViolation<?> violation, String path) {
        String field = violation.getPropertyPath().toString().replaceFirst("\\.<[a-z ]+>$", "");
        Object value = violation.getInvalidValue();
        String quote = value instanceof Number ? value + " " : "";
        return RequestShape.child(path, field) + ": " + quote + violation.getMessage();
    }
}
