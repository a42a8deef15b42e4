package org.coolflex.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.intake.text.NamedEncoding;
import org.coolflex.platform.json.Field;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Refuses a query parameter that the route does not have, so that a typo never falls back to a default. */
class QueryCheck implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod method) {
            Optional<List<String>> known = declaredNames(method);
            request.getParameterMap().forEach((name, values) -> {
                if (known.isPresent() && !known.get().contains(name)) {
                    throw new InvalidInputException(name + ": there is no such query parameter; this route takes "
                            + (known.get().isEmpty() ? "none" : String.join(", ", known.get())));
                }
                if (Stream.of(values).anyMatch(value -> value.indexOf('\0') >= 0)) {
                    throw new InvalidInputException(name + ": the value holds a NUL character; remove it");
                }
            });
        }
        return true;
    }

    /** Empty for a method that takes the whole query as a map, and so checks the names itself. */
    private static Optional<List<String>> declaredNames(HandlerMethod method) {
        List<String> names = new ArrayList<>();
        for (MethodParameter parameter : method.getMethodParameters()) {
            Class<?> type = parameter.getParameterType();
            RequestParam declared = parameter.getParameterAnnotation(RequestParam.class);
            if (declared != null && Map.class.isAssignableFrom(type)) {
                return Optional.empty();
            } else if (declared != null) {
                names.add(declared.name().isEmpty() ? parameter.getParameter().getName() : declared.name());
            } else if (type == Upload.class) {
                names.add(NamedEncoding.SETTING);
            } else if (type.isAnnotationPresent(ParameterObject.class)
                    || parameter.hasParameterAnnotation(ParameterObject.class)) {
                Field.allOf(type).forEach(field -> names.add(field.name()));
            }
        }
        return Optional.of(names);
    }
}
