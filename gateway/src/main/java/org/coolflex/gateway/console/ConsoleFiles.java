package org.coolflex.gateway.console;

import java.util.List;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.CacheControl;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves the console. Every page is the same document, whose script reads the address and calls the public API. */
@Configuration(proxyBeanMethods = false)
class ConsoleFiles implements WebMvcConfigurer {
    private static final String FILES = "/assets/**";

    @Override
    public void addViewControllers(ViewControllerRegistry pages) {
        for (String path : List.of("/", "/console/**")) {
            pages.addViewController(path).setViewName("forward:/assets/index.html");
        }
    }

    /** The names carry no version, so a browser must ask whether its copy is still good. */
    @Override
    public void addResourceHandlers(ResourceHandlerRegistry files) {
        files.addResourceHandler(FILES)
                .addResourceLocations("classpath:/console/")
                .setCacheControl(CacheControl.noCache());
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new ConsoleHeaders()).addPathPatterns(FILES);
    }
}
