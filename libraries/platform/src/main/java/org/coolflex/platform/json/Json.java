package org.coolflex.platform.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.EnumNamingStrategies;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;

/** The one JSON dialect of the API and of stored documents. */
public final class Json {
    /** Times keep their offset, absent values are left out, and {@code EQUAL_SOC} is {@code "equal-soc"}. */
    public static final JsonMapper MAPPER = JsonMapper.builder()
            .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
            .enumNamingStrategy(EnumNamingStrategies.KEBAB_CASE)
            .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN, StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
            .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
            .build();

    private Json() {}

    /** How the API spells a constant. */
    public static String name(Enum<?> constant) {
        return MAPPER.valueToTree(constant).asString();
    }

    /** How the API spells each constant of an enum. */
    public static List<String> names(Class<?> type) {
        return Stream.of(type.getEnumConstants())
                .map(constant -> name((Enum<?>) constant))
                .toList();
    }
}
