package org.coolflex.gateway.route;

import org.springframework.context.annotation.Configuration;
import org.springframework.web.servlet.config.annotation.ViewControllerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Leads someone who opens the gateway's address to the API's manual. */
@Configuration(proxyBeanMethods = false)
class Home implements WebMvcConfigurer {
    @Override
    public void addViewControllers(ViewControllerRegistry pages) {
        pages.addRedirectViewController("/", "/swagger-ui.html");
    }
}
