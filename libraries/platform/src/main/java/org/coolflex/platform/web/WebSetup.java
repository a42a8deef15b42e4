package org.coolflex.platform.web;

import jakarta.servlet.http.HttpServletRequest;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.List;
import org.apache.catalina.core.StandardHost;
import org.coolflex.intake.InvalidInputException;
import org.coolflex.platform.json.Json;
import org.coolflex.platform.json.JsonRequests;
import org.coolflex.platform.json.Sensible;
import org.coolflex.platform.memory.Heap;
import org.coolflex.platform.problem.ProblemValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.accept.HeaderContentNegotiationStrategy;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

/** Fits Spring MVC to the API's conventions. */
@Configuration(proxyBeanMethods = false)
class WebSetup implements WebMvcConfigurer {
    private final Arguments arguments;
    private final JsonRequests requests;
    private final Heap heap;

    WebSetup(Arguments arguments, JsonRequests requests, Heap heap) {
        this.arguments = arguments;
        this.requests = requests;
        this.heap = heap;
    }

    @Bean
    static JsonMapper jsonMapper() {
        return Json.MAPPER;
    }

    @Bean
    static TomcatContextCustomizer problemValve() {
        return context -> ((StandardHost) context.getParent()).setErrorReportValveClass(ProblemValve.class.getName());
    }

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(arguments);
    }

    @Override
    public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
        converters.addCustomConverter(new RequestConverter(requests, heap));
    }

    /** Only a read heeds Accept: Spring's 406 to a write would come after its resource was stored. */
    @Override
    public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
        var byHeader = new HeaderContentNegotiationStrategy();
        negotiation.strategies(List.of(request -> {
            var http = request.getNativeRequest(HttpServletRequest.class);
            boolean writes = http != null && http.getMethod().matches("POST|PUT");
            return writes ? List.of(MediaType.APPLICATION_JSON) : byHeader.resolveMediaTypes(request);
        }));
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new QueryCheck()).addPathPatterns("/api/**");
    }

    @Override
    public void addFormatters(FormatterRegistry registry) {
        // The + of an offset arrives as a space unless the client remembered to escape it.
        registry.addConverter(
                String.class, OffsetDateTime.class, text -> sensible(OffsetDateTime.parse(text.replace(' ', '+'))));
        registry.addConverter(new SensibleNumbers());
        registry.addConverter(String.class, ZoneId.class, text -> ZoneId.of(text.replace(' ', '+')));
        registry.addConverterFactory(new ConverterFactory<String, Enum<?>>() {
            @Override
            public <T extends Enum<?>> Converter<String, T> getConverter(Class<T> type) {
                return text -> Json.MAPPER.convertValue(text, type);
            }
        });
    }

    private static <T> T sensible(T value) {
        Sensible.fault(value).ifPresent(fault -> {
            throw new InvalidInputException(fault);
        });
        return value;
    }

    /** An empty parameter counts as not given. */
    private static final class SensibleNumbers implements Converter<String, @Nullable Double> {
        @Override
        @SuppressWarnings("NullAway") // On Java 17 it cannot see that Converter allows null.
        public @Nullable Double convert(String text) {
            return text.isBlank() ? null : sensible(Double.valueOf(text));
        }
    }
}
