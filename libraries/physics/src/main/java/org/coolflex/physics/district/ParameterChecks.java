package org.coolflex.physics.district;

import static org.coolflex.physics.numeric.Figures.plain;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what is wrong with parameters. Each fault is a sentence for the user that starts with what to correct. */
public final class ParameterChecks {
    private ParameterChecks() {}

    /** A value that is missing or outside the parameter's range. */
    public static Optional<String> valueFault(Parameter parameter, @Nullable Double value) {
        if (value != null && value >= parameter.min() && value <= parameter.max()) {
            return Optional.empty();
        }
        return Optional.of("%s: %s is out of range; give a number from %s to %s"
                .formatted(
                        parameter.apiName(),
                        value == null ? "null" : plain(value),
                        plain(parameter.min()),
                        plain(parameter.max())));
    }

    /** An unknown name or a bad value among a request's overrides, or one that only an upload can set. */
    public static Optional<String> overridesFault(Map<String, Double> overrides) {
        return new TreeMap<>(overrides)
                .entrySet().stream()
                        .flatMap(entry -> overrideFault(entry.getKey(), entry.getValue()).stream())
                        .findFirst();
    }

    /** Whether overrides touch a setpoint or a band. An upload has checked its own, so only then can there be a fault. */
    public static boolean movesBand(Map<String, Double> overrides) {
        return Stream.of(Parameter.SETPOINT, Parameter.BAND_MIN, Parameter.BAND_MAX)
                .map(Parameter::apiName)
                .anyMatch(overrides::containsKey);
    }

    /** The first building whose band is empty or leaves out its setpoint, once all overrides are in place. */
    public static Optional<String> bandFault(District district) {
        return district.blocks().stream()
                .flatMap(block -> block.buildings().stream().flatMap(building -> bandFault(block, building).stream()))
                .findFirst();
    }

    private static Optional<String> bandFault(Block block, Building building) {
        double minC = Parameter.BAND_MIN.in(block, building);
        double setpointC = Parameter.SETPOINT.in(block, building);
        double maxC = Parameter.BAND_MAX.in(block, building);
        if (minC <= setpointC && setpointC <= maxC && minC < maxC) {
            return Optional.empty();
        }
        return Optional.of(
                "building \"%s\" has minC %s, setpointC %s and maxC %s; give a minC below maxC and a setpointC between them"
                        .formatted(building.id(), plain(minC), plain(setpointC), plain(maxC)));
    }

    private static Optional<String> overrideFault(String name, @Nullable Double value) {
        Optional<Parameter> parameter = Parameter.named(name);
        if (parameter.isEmpty()) {
            return Optional.of(name + ": there is no such parameter; use " + alternatives(name));
        }
        if (parameter.get().scope() == Parameter.Scope.GEOMETRY) {
            return Optional.of(name + ": this shapes the district itself; give it when you upload the district");
        }
        return valueFault(parameter.get(), value);
    }

    /** The names that start like a mistaken one, which has mostly lost its unit or its case; failing that, all. */
    private static String alternatives(String mistaken) {
        String similar = namesStarting(mistaken.substring(0, Math.min(4, mistaken.length())));
        return similar.isEmpty() ? namesStarting("") : similar;
    }

    private static String namesStarting(String prefix) {
        return Arrays.stream(Parameter.values())
                .filter(parameter -> parameter.scope() != Parameter.Scope.GEOMETRY)
                .map(Parameter::apiName)
                .filter(name -> name.toLowerCase(Locale.ROOT).startsWith(prefix.toLowerCase(Locale.ROOT)))
                .collect(Collectors.joining(" or "));
    }
}
